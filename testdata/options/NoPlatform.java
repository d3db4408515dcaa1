// flags: --system none
// general: ERROR no-platform
class NoPlatform {}

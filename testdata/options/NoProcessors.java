// flags: -proc:only
// general: WARNING no-processors
class NoProcessors {}

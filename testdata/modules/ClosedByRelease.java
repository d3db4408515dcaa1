// flags: --release 11 --add-exports java.base/sun.nio.ch=ALL-UNNAMED
// general: ERROR system-module-closed
class ClosedByRelease {}

// jdk: 25
// flags: --release 21
class PreviewClass {
    java.lang.foreign.Arena arena; // ERROR preview-api
}

class NotUtf8 {
    String s = "café"; // ERROR unmappable-character
}

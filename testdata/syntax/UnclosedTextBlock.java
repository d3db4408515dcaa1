class UnclosedTextBlock {
    String s = /* // ERROR unclosed-text-block */ """
        to the end
}

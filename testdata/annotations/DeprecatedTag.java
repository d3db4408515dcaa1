class DeprecatedTag {
    /** @deprecated by the comment alone */
    void old() {} // WARNING deprecated-by-tag-alone

    /** @deprecated by both */
    @Deprecated void older() {}
}

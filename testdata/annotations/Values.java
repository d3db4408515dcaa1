class Values {
    enum Level { LOW }
    @interface Needs { int value(); }
    @interface Takes { String text() default ""; Level level() default Level.LOW; Class<?> type() default Object.class; }
    static String variable = "";
    static final Level ALIAS = Level.LOW;

    @String int notOne; // ERROR not-an-annotation
    @Needs int missing; // ERROR missing-element
    @Needs(value = 1, value = 2) int twice; // ERROR duplicate-element
    @Needs(1, value = 2) int unnamed; // ERROR unnamed-element
    @Takes(level = (Level.LOW)) int parenthesized;
    @Needs({1}) int braces; // ERROR bad-element-value
    @Takes(text = variable) int notConstant; // ERROR bad-element-value
    @Takes(level = ALIAS) int notEnumConstant; // ERROR bad-element-value
    @Takes(type = null) int notLiteral; // ERROR bad-element-value
    @Takes(size = 1) int unknown; // ERROR cannot-find-symbol
}

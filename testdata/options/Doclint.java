// flags: -Xdoclint:reference,html
/** See {@link Nowhere}. */ // ERROR plugin-error
class Doclint {}

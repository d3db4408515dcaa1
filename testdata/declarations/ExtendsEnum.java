// flags: --release 11
class ExtendsEnum {
    enum Kind { ONE {} }
    static class More extends Kind { More() {} } // ERROR extends-enum
}

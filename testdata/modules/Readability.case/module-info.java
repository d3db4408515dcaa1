// flags: -p ${lib}
module top {
    requires middle;
}

// flags: --release 8
class NoModulesAt8 {
    javax.xml.bind.JAXB binder;
    java.lang.Module module; // ERROR
}

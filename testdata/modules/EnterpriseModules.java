// flags: --release 9
class EnterpriseModules {
    javax.xml.bind.JAXB binder; // ERROR
}

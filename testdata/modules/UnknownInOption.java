// flags: --add-reads absent=java.sql
// general: WARNING option-module-not-found
class UnknownInOption {}

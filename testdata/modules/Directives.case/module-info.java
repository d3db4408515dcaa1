// flags: -Xlint:module,opens
module m {
    requires java.sql;
    requires java.sql; // ERROR duplicate-directive
    exports p;
    exports p to java.sql; // ERROR duplicate-directive
    opens p to java.sql, java.sql; // ERROR duplicate-directive
}

// flags: --module-source-path ${case} -Xlint:deprecation
module app {
    requires old; // WARNING deprecated-module
    requires gone; // WARNING removal-module
}

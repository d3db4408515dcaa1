module middle {
    requires transitive base;
    requires java.sql;
}

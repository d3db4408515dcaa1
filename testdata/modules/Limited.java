// flags: --limit-modules java.logging
class Limited {
    java.util.logging.Logger logger;
    java.sql.Date date; // ERROR
}

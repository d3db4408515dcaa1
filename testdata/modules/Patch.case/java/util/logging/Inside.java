// flags: --patch-module java.logging=${case}
package java.util.logging;

class Inside {
    Object found = new Beside(), unexported = sun.util.logging.internal.LoggingProviderImpl.class;
    java.sql.Date unread; // ERROR
}

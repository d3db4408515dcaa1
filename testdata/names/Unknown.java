import java.util.Lisst; // ERROR cannot-find-symbol
import java.nothing.*; // ERROR no-such-package
import sun.nio.ch.Net; // ERROR package-not-visible
import static java.lang.Math.nothing; // ERROR cannot-find-symbol
import java.util.HashMap.Entry; // ERROR import-not-canonical

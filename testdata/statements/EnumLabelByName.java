// jdk: 21
import static java.time.DayOfWeek.MONDAY;

// On a selector that is no enum, a label may name a constant that is in scope.
public class EnumLabelByName {
    sealed interface Suit permits Red {}

    enum Red implements Suit {
        HEARTS, DIAMONDS;

        static int rank(Suit suit) {
            return switch (suit) { case HEARTS -> 1; case DIAMONDS -> 2; };
        }
    }

    public static void main(String[] args) {
        Object day = MONDAY;
        System.out.println(switch (day) { case MONDAY -> "start"; default -> "later"; });
        System.out.println(Red.rank(Red.DIAMONDS));
    }
}

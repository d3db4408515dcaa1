// jdk: 25
// Identifiers with letters and digits of Unicode 16.0: Latin, Garay, and an ideograph written as two escapes.
public class NewLetters {
    static int Ɤ = 1, 𐵊𐵀 = 2, \uD87A\uDFF0 = 3;

    public static void main(String[] args) {
        System.out.println(\uA7CB + 𐵊𐵀 + 𮯰);
    }
}

class Vault {
    private static class Secret { public int size; }
    static Secret secret;
    private int hidden;
}

class Access extends Vault {
    java.lang.AbstractStringBuilder builder; // ERROR not-public
    Secret inherited; // ERROR no-access
    int size = Vault.secret.size; // ERROR inaccessible-owner
    int peek = hidden; // ERROR no-access
    Object copy = new Object().clone(); // ERROR no-access
}

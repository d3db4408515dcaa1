import java.util.ArrayList;

class PrivateInHeader extends ArrayList<PrivateInHeader.Secret> { // ERROR no-access
    private static class Secret {}
    static class Nested extends ArrayList<Secret> {}
}

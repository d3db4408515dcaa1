// jdk: 25
sealed interface PrivatePermits {
    sealed class Base permits Base.Only {
        private static final class Only extends Base implements PrivatePermits {}
    }
}

sealed class Top permits Top.Only {
    private static final class Only extends Top {}
}

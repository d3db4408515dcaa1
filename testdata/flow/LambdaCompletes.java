import java.util.function.Supplier;

class LambdaCompletes {
    Supplier<String> endless = () -> { while (true) {} };
    Supplier<String> partial = () -> { // ERROR lambda-completes
        if (endless == null) return "";
    };
}

abstract class RepeatedInterface implements Runnable,
        Runnable { // ERROR repeated-interface
}

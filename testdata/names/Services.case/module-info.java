module services {
    uses java.util.concurrent.TimeUnit; // ERROR bad-service
    provides java.lang.Runnable with p.Shy; // ERROR bad-provider
}

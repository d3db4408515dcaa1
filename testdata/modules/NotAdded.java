class NotAdded {
    jdk.incubator.vector.IntVector vector; // ERROR
}

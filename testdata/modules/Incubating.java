// flags: --add-modules jdk.incubator.vector
// general: WARNING incubating-modules
class Incubating {
    jdk.incubator.vector.IntVector vector;
}

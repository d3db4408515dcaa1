// jdk: 25
record CompactNamesake(int x) {}

void main() {
    IO.println(new CompactNamesake(1));
}

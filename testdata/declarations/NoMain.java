// jdk: 25
int main() { return 0; } // ERROR no-main-method

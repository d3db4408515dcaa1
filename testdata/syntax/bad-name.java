// jdk: 25
void main() { } // ERROR bad-compact-file-name

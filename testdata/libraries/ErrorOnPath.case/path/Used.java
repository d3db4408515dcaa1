class Used {
    int number = ""; // ERROR
}

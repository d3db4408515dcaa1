class DiamondOverrides {
    Comparable<String> order = new Comparable<>() {
        public int compareTo(String other) { return helper(); }
        private int helper() { return 0; }
        void extra() {} // ERROR overrides-nothing
    };
}

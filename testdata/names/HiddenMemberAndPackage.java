class HiddenMemberAndPackage extends Owner {
    java.util.List<String> list;
}

class Owner {
    private class java {}
}

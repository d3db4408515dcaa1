package java.sql; // ERROR package-in-other-module

class PackageOfTheJDK {}

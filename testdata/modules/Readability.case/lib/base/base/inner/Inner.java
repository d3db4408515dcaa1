package base.inner;

public class Inner {}

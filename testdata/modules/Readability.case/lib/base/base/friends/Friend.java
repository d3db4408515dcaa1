package base.friends;

public class Friend {}

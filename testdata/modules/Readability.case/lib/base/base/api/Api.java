package base.api;

public interface Api {
    String NAME = "base";
}

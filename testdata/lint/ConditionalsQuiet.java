// flags: -Xlint:all -Werror
class ConditionalsQuiet {
    int promoted(boolean flag, char c, Integer boxed) {
        return flag ? c : boxed;
    }
}

// flags: -sourcepath ${case}/path
class User {
    Used used;
}

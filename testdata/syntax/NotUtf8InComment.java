// café // WARNING unmappable-in-comment
class NotUtf8InComment {
}

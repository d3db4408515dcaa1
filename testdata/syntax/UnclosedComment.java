class UnclosedComment {
}
/* to the end // ERROR unclosed-comment

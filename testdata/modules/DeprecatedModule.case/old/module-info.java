@Deprecated
module old {}

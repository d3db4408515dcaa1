@Deprecated(forRemoval = true)
module gone {}

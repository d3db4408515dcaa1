// flags: --module-source-path app=${case}/app --module-source-path words=${case}/path/words
module app {
    requires words;
}

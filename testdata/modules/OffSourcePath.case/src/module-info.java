// flags: -sourcepath ${case}/src
module a {}

// flags: --patch-module java.sql=${case}/a --patch-module java.xml=${case}/b
// general: ERROR too-many-patched-modules
package p;

class A {}

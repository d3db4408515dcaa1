// flags: -Xlint:lossy-conversions
class LossyAssignments {
    void assign(byte b, char c, int i, long l, float f, Long boxed) {
        b += 1;
        b += 200; // WARNING lossy-conversion
        b += i; // WARNING lossy-conversion
        c += b; // WARNING lossy-conversion
        i += c;
        i *= 1.5; // WARNING lossy-conversion
        i += 1L; // WARNING lossy-conversion
        i += boxed;
        i <<= l; // WARNING lossy-conversion
        f += l;
    }
}

package source

import (
	"bytes"
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// unmappable stands in a File's Text for bytes that its encoding does not define.
const unmappable = 0xFF

// A charset is an encoding under the name that the user gave it. The zero value is UTF-8.
type charset struct {
	name      string
	codec     encoding.Encoding // nil for UTF-8 and ASCII
	ascii     bool
	universal bool // it can hold U+FFFD, which is then no sign of a bad byte
	remap     remapping
}

// CheckEncoding returns an error if encoding is not a name that Decode takes.
func CheckEncoding(encoding string) error {
	_, err := lookupCharset(encoding)
	return err
}

func (cs charset) decode(data []byte) ([]byte, error) {
	if cs.ascii {
		data = bytes.Clone(data)
		for i, b := range data {
			if b >= 0x80 {
				data[i] = unmappable
			}
		}
	}
	if cs.codec == nil {
		return data, nil
	}
	text, err := cs.codec.NewDecoder().Bytes(data)
	if !cs.universal {
		text = bytes.ReplaceAll(text, []byte("\uFFFD"), []byte{unmappable})
	}
	return swap(text, cs.remap.codec, cs.remap.java), err
}

// encode is the inverse of decode, for text without unmappable bytes.
func (cs charset) encode(text []byte) ([]byte, error) {
	if cs.codec == nil {
		return text, nil
	}
	return cs.codec.NewEncoder().Bytes(swap(text, cs.remap.java, cs.remap.codec))
}

// A remapping lists, in the same order, the characters that a codec and Java give for the same bytes.
type remapping struct{ codec, java string }

// swap replaces in text each character of from by the one at its place in to.
func swap(text []byte, from, to string) []byte {
	replacements := []rune(to)
	for i, r := range []rune(from) {
		text = bytes.ReplaceAll(text, []byte(string(r)), []byte(string(replacements[i])))
	}
	return text
}

// byteOrderMark returns the mark that data begins with and the encoding that it stands for.
func byteOrderMark(data []byte) (string, charset) {
	for _, m := range [...]struct{ mark, name string }{
		{"\xEF\xBB\xBF", "UTF-8"},
		{"\xFF\xFE\x00\x00", "UTF-32LE"},
		{"\x00\x00\xFE\xFF", "UTF-32BE"},
		{"\xFF\xFE", "UTF-16LE"},
		{"\xFE\xFF", "UTF-16BE"},
	} {
		if bytes.HasPrefix(data, []byte(m.mark)) {
			cs, _ := lookupCharset(m.name) // these names are all known
			return m.mark, cs
		}
	}
	return "", charset{}
}

// lookupCharset finds an encoding by a name or alias of Java's, ignoring case
// and punctuation. It uses switches, since the library's index of names is
// built at start-up.
func lookupCharset(name string) (charset, error) {
	key := strings.Map(func(r rune) rune {
		if strings.ContainsRune("-_.:", r) {
			return -1
		}
		return r
	}, strings.ToLower(name))
	key = strings.TrimPrefix(key, "x")
	cs := charset{name: name, universal: true}
	switch key {
	case "", "utf8", "unicode11utf8":
	case "usascii", "ascii", "us", "646", "iso646us", "ansix341968", "cp367", "ibm367", "csascii", "ascii7":
		cs.ascii = true
	case "utf16", "utf16be", "unicode", "unicodebig", "unicodebigunmarked", "iso10646ucs2":
		cs.codec = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case "utf16le", "utf16lebom", "unicodelittle", "unicodelittleunmarked":
		cs.codec = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case "utf32", "utf32be", "utf32bebom":
		cs.codec = utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case "utf32le", "utf32lebom":
		cs.codec = utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case "gb18030", "gb180302022":
		cs.codec = simplifiedchinese.GB18030
	default:
		cs.universal = false
		if cs.codec, cs.remap = eastAsian(key); cs.codec != nil {
			break
		}
		table := singleByte(key)
		if table == nil {
			return charset{}, fmt.Errorf("unsupported encoding: %s", name)
		}
		cs.codec = table
	}
	return cs, nil
}

// eastAsian finds a multi-byte encoding. The library has the variants that
// Windows and browsers use; Java's standard ones map a few signs otherwise.
func eastAsian(key string) (encoding.Encoding, remapping) {
	jis := remapping{codec: "\u2015\uFF5E\u2225\uFF0D\uFFE0\uFFE1\uFFE2", java: "\u2014\u301C\u2016\u2212\u00A2\u00A3\u00AC"}
	switch key {
	case "shiftjis", "sjis", "mskanji", "csshiftjis":
		return japanese.ShiftJIS, jis
	case "windows31j", "ms932", "windows932", "cswindows31j":
		return japanese.ShiftJIS, remapping{}
	case "eucjp", "eucjis", "cseucpkdfmtjapanese":
		return japanese.EUCJP, jis
	case "iso2022jp", "jis", "csiso2022jp":
		return japanese.ISO2022JP, jis
	case "gbk", "cp936", "windows936", "ms936", "mswin936":
		return simplifiedchinese.GBK, remapping{}
	case "gb2312", "gb231280", "gb23121980", "euccn":
		return simplifiedchinese.GBK, remapping{codec: "\u00B7\u2014", java: "\u30FB\u2015"}
	case "big5", "csbig5", "big5hkscs", "ms950", "windows950":
		return traditionalchinese.Big5, remapping{}
	case "euckr", "ksc5601", "ksc56011987", "5601", "cseuckr", "ms949", "windows949":
		return korean.EUCKR, remapping{}
	}
	return nil, remapping{}
}

// singleByte finds an ISO 8859 part, a code page or a KOI8 variant.
func singleByte(key string) *charmap.Charmap {
	for _, prefix := range [...]string{"csiso", "iso", "windows", "cp", "ibm", "ms"} {
		if rest, ok := strings.CutPrefix(key, prefix); ok {
			key = rest
			break
		}
	}
	for _, entry := range [...]struct {
		names string
		table *charmap.Charmap
	}{
		{" 88591 885911987 latin1 l1 819 ir100 ", charmap.ISO8859_1},
		{" 88592 latin2 l2 912 ", charmap.ISO8859_2},
		{" 88593 latin3 l3 913 ", charmap.ISO8859_3},
		{" 88594 latin4 l4 914 ", charmap.ISO8859_4},
		{" 88595 cyrillic 915 ", charmap.ISO8859_5},
		{" 88596 arabic 1089 ", charmap.ISO8859_6},
		{" 88597 greek 813 ", charmap.ISO8859_7},
		{" 88598 hebrew 916 ", charmap.ISO8859_8},
		{" 88599 latin5 l5 920 ", charmap.ISO8859_9},
		{" 885913 ", charmap.ISO8859_13},
		{" 885915 885915fdis latin9 latin0 l9 923 ", charmap.ISO8859_15},
		{" 885916 latin10 l10 ", charmap.ISO8859_16},
		{" 874 tis620 885911 ", charmap.Windows874},
		{" 1250 ", charmap.Windows1250},
		{" 1251 ansi1251 ", charmap.Windows1251},
		{" 1252 ", charmap.Windows1252},
		{" 1253 ", charmap.Windows1253},
		{" 1254 ", charmap.Windows1254},
		{" 1255 ", charmap.Windows1255},
		{" 1256 ", charmap.Windows1256},
		{" 1257 ", charmap.Windows1257},
		{" 1258 ", charmap.Windows1258},
		{" 437 ", charmap.CodePage437},
		{" 850 ", charmap.CodePage850},
		{" 852 ", charmap.CodePage852},
		{" 855 ", charmap.CodePage855},
		{" 858 00858 ", charmap.CodePage858},
		{" 860 ", charmap.CodePage860},
		{" 862 ", charmap.CodePage862},
		{" 863 ", charmap.CodePage863},
		{" 865 ", charmap.CodePage865},
		{" 866 ", charmap.CodePage866},
		{" koi8r koi8 cskoi8r ", charmap.KOI8R},
		{" koi8u ", charmap.KOI8U},
		{" macroman ", charmap.Macintosh},
		{" maccyrillic ", charmap.MacintoshCyrillic},
	} {
		if strings.Contains(entry.names, " "+key+" ") {
			return entry.table
		}
	}
	return nil
}

package pdf

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/sha256"
	"crypto/sha512"
	"errors"
	"slices"

	lib "github.com/ledongthuc/pdf"
)

// decryptAES256 returns a copy of a file that the library can open. It stops at 128-bit keys, yet
// commissions publish AES-256 files with no password, and PDFium takes a hundred times longer to decrypt a book.
//
// One key serves the whole file (ISO 32000-2, 7.6.4), so each stream is decrypted where it lies and
// no offset moves. Strings stay encrypted, and a page that needs one goes to PDFium.
func decryptAES256(data []byte, password string) ([]byte, error) {
	const hidden = "EncrypX"
	data = bytes.ReplaceAll(data, []byte("/Encrypt"), []byte("/"+hidden))
	reader, err := lib.NewReader(newVersionless(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	if _, _, err := checkedReferences(reader, data); err != nil {
		return nil, err
	}
	block, err := fileCipher(reader.Trailer().Key(hidden), []byte(password))
	if err != nil {
		return nil, err
	}
	decryptStreams(block, data)
	return data, nil
}

// decryptStreams decrypts every stream but the cross-references, which are never encrypted.
func decryptStreams(block cipher.Block, rest []byte) {
	for {
		before, after, _ := bytes.Cut(rest, []byte("stream"))
		body, next, closed := bytes.Cut(afterLineEnd(after), []byte(endOfStream))
		if !closed {
			return
		}
		dictionary := before[max(0, bytes.LastIndex(before, []byte("obj"))):]
		if !bytes.Contains(dictionary, []byte("/XRef")) {
			decryptInPlace(block, body[:len(body)/aes.BlockSize*aes.BlockSize])
		}
		rest = next
	}
}

// hasTypedStrings reports whether a page has a field or a typed note whose text is only in a string.
func hasTypedStrings(page lib.Value) bool {
	annotations := page.Key("Annots")
	for i := range annotations.Len() {
		annotation := annotations.Index(i)
		kind := annotation.Key("Subtype").Name()
		if (kind == "Widget" || kind == "FreeText") && annotation.Key("AP").IsNull() {
			return true
		}
	}
	return false
}

// decryptInPlace moves the plain text over the initialization vector, and pads it with spaces.
func decryptInPlace(block cipher.Block, stream []byte) {
	if len(stream) < 2*aes.BlockSize {
		return
	}
	text := stream[aes.BlockSize:]
	cipher.NewCBCDecrypter(block, stream[:aes.BlockSize]).CryptBlocks(text, text)
	n := copy(stream, text[:len(text)-min(int(text[len(text)-1]), aes.BlockSize)])
	for i := n; i < len(stream); i++ {
		stream[i] = ' '
	}
}

func fileCipher(encrypt lib.Value, password []byte) (cipher.Block, error) {
	user, key := []byte(encrypt.Key("U").RawString()), []byte(encrypt.Key("UE").RawString())
	revision := encrypt.Key("R").Int64()
	known := revision == 5 || revision == 6
	if !known || len(user) < 48 || len(key) != 32 {
		return nil, errors.New("unknown encryption")
	}
	if !bytes.Equal(passwordHash(password, user[32:40], revision), user[:32]) {
		return nil, lib.ErrInvalidPassword
	}
	wrapper, err := aes.NewCipher(passwordHash(password, user[40:48], revision))
	if err != nil {
		return nil, err
	}
	cipher.NewCBCDecrypter(wrapper, make([]byte, aes.BlockSize)).CryptBlocks(key, key)
	return aes.NewCipher(key)
}

// passwordHash is the standard's algorithm 2.B.
func passwordHash(password, salt []byte, revision int64) []byte {
	first := sha256.Sum256(slices.Concat(password, salt))
	k := first[:]
	for round := 1; revision == 6; round++ {
		e := bytes.Repeat(slices.Concat(password, k), 64)
		block, _ := aes.NewCipher(k[:16]) // a 16-byte key is always valid
		cipher.NewCBCEncrypter(block, k[16:32]).CryptBlocks(e, e)
		sum := 0
		for _, c := range e[:16] {
			sum += int(c)
		}
		hash := sha256.New()
		switch sum % 3 {
		case 1:
			hash = sha512.New384()
		case 2:
			hash = sha512.New()
		}
		hash.Write(e)
		k = hash.Sum(nil)
		if round >= 64 && int(e[len(e)-1]) <= round-32 {
			break
		}
	}
	return k[:32]
}

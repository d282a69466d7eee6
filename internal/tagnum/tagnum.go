// Package tagnum reads a tag as a number, to index a table by it or to tell it
// from one with letters.
package tagnum

// Of returns the value of a tag of three digits, or -1.
func Of[T string | []byte](tag T) int {
	if len(tag) != 3 {
		return -1
	}
	a, b, c := tag[0]-'0', tag[1]-'0', tag[2]-'0'
	if a > 9 || b > 9 || c > 9 {
		return -1
	}
	return int(a)*100 + int(b)*10 + int(c)
}

package words

// legalForms are the words of a company's name that tell it from no other.
var legalForms = Of("inc llc l c co company corp corporation incorporated ltd lp d b dba")

// SameCompany reports whether one name holds all the telling words of the other. An empty name is any company's.
func SameCompany(a, b string) bool {
	x, y := Keywords(a, legalForms), Keywords(b, legalForms)
	return Shared(x, y) == min(len(x), len(y))
}

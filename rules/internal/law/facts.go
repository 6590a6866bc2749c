package law

// Fact names something about a carrier or a filing that is so or not, such as an election under a statute.
// A pack says what its own facts are, and the user says which hold.
type Fact string

// Informational is read from the tariff's title, unless the user says otherwise.
const Informational Fact = "informational"

// readFacts are those that every pack can use.
var readFacts = map[Fact]string{
	Informational: "the tariff is an informational one under 47 U.S.C. 226(h)",
}

// Explain says what a fact is, in words to follow "whether". It is empty for one that the pack does not know.
func (p *Pack) Explain(fact Fact) string {
	if p != nil && p.Facts[fact] != "" {
		return p.Facts[fact]
	}
	return readFacts[fact]
}

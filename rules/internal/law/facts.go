package law

// Fact names something about a carrier or a filing that is so or not, such as an election under a statute.
// A pack says what its own facts are, and the user says which hold.
type Fact string

// These are read from the tariff's first page, unless the user says otherwise.
const (
	Informational Fact = "informational"
	// GasTariff is unknown where the page does not say so, since other papers on gas are filed with FERC too.
	GasTariff Fact = "ferc-gas-tariff"
)

// readFacts are those that every pack can use.
var readFacts = map[Fact]string{
	Informational: "the tariff is an informational one under 47 U.S.C. 226(h)",
	GasTariff:     "this is a natural gas company's tariff under 18 CFR part 154",
}

// Explain says what a fact is, in words to follow "whether". It is empty for one that the pack does not know.
func (p *Pack) Explain(fact Fact) string {
	if p != nil && p.Facts[fact] != "" {
		return p.Facts[fact]
	}
	return readFacts[fact]
}

package layout

// Geometry says which of a line's measures are true, so that no stage has to guess it from the format.
type Geometry uint8

// The kinds of geometry, from least to most.
const (
	// Ordered text has only an order: its cells' edges count columns and measure nothing. Markdown is like this.
	Ordered Geometry = iota
	// Ruled text has true left and right edges and a page width, but no heights. Word and fixed pitch are like this.
	Ruled
	// Placed text has a box on a page of known size. PDFs and scans are like this.
	Placed
)

// HasColumns reports whether Left, Right and Width are true measures.
func (g Geometry) HasColumns() bool { return g >= Ruled }

// HasRows reports whether Top, Bottom and Height are true measures.
func (g Geometry) HasRows() bool { return g >= Placed }

// Distance is how far apart two edges are.
func Distance(a, b float32) float32 { return max(a-b, b-a) }

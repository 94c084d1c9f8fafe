package field

// An Embedding maps a field into the complex numbers.
type Embedding struct{}

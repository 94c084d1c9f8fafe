package exceptional

import (
	"context"

	"wurzel/core/internal/field"
)

// Decide settles a factor that was not made by [Find]. Its Order is that in the discriminant of the squarefree
// equation with these columns, and it has the kind Pole if it divides the last of them.
func (f *Factor) Decide(ctx context.Context, e *field.Embedding, columns []field.Poly) {
	f.decide(ctx, e, columns)
}

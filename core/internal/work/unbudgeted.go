package work

import "context"

// Unbudgeted returns a context that is cancelled with ctx but charges none of its budgets.
// It is for a callback that may be called after the [Try] in which it was made has ended.
func Unbudgeted(ctx context.Context) context.Context {
	return context.WithValue(ctx, budgetKey{}, (*budget)(nil))
}

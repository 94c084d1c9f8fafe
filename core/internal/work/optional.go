package work

import (
	"context"
	"errors"

	"wurzel/core/report"
)

// Optional is [Try] for a part that the answer can do without: a refusal within f, too, only makes it report false.
func Optional(ctx context.Context, units int64, f func(context.Context)) (finished bool) {
	err := Run(func() { finished = Try(ctx, units, f) })
	if _, refused := errors.AsType[*report.Refusal](err); err != nil && !refused {
		Stop(err)
	}
	return finished
}

package worker

import (
	"context"
	"encoding/json"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"wurzel/app/internal/wire"
)

func post(reply wire.Reply) {
	data, err := json.Marshal(reply)
	if err != nil {
		panic(err) // Handle reports it as a crash
	}
	app.Window().Call("postMessage", string(data))
}

// warmUp solves an equation for no one. The browser compiles each function at its first call,
// for page and worker alike, and this has it do so while the page is still starting.
func warmUp() {
	Handle(context.Background(), wire.Call{Equation: "x^5 - 7x^2 + 3"}, func(reply wire.Reply) {
		data, _ := json.Marshal(reply)
		_ = json.Unmarshal(data, new(wire.Reply))
	})
}

// Serve answers messages for as long as the worker lives.
func Serve() {
	app.Window().Set("wurzelHandle", app.FuncOf(func(_ app.Value, args []app.Value) any {
		var call wire.Call
		if err := json.Unmarshal([]byte(args[0].String()), &call); err != nil {
			post(wire.Reply{Kind: wire.Crashed, Fault: err.Error()})
			return nil
		}
		// The page cancels by ending the worker, which hears no message while it computes.
		Handle(context.Background(), call, post)
		return nil
	}))
	warmUp()
	post(wire.Reply{Kind: wire.Ready})
	select {}
}

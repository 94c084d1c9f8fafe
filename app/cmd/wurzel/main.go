// Command wurzel solves polynomial equations on the command line.
package main

import (
	"context"
	"fmt"
	"os"
	"strings"

	"wurzel/core"
)

func main() {
	request, format := core.Request{Options: map[string]string{}}, "text"
	for args := os.Args[1:]; len(args) > 0; args = args[1:] {
		flag, isFlag := strings.CutPrefix(args[0], "--")
		name, value, given := strings.Cut(flag, "=")
		switch {
		case !isFlag && request.Task == "":
			request.Task = args[0]
		case !isFlag:
			request.Equation = args[0]
		case name == "smallest":
			request.Options[name] = "1"
		case !given && len(args) > 1:
			args = args[1:]
			request.Options[name] = args[0]
		default:
			request.Options[name] = value
		}
	}
	if value, ok := request.Options["format"]; ok {
		format = value
		delete(request.Options, "format")
	}
	answer, err := core.Solve(context.Background(), request)
	switch {
	case err != nil:
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	case format == "json":
		os.Stdout.Write(answer.JSON())
	case format == "latex":
		fmt.Print(answer.LaTeX())
	default:
		fmt.Print(answer.PlainText())
	}
}

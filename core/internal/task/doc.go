// Package task is the contract between the core and a method.
//
// A method's package exports a [Task] value, and one line in core's table
// registers it; the command's flags and help and the page's tabs and fields
// follow from that. The core parses the input, checks that the task fits it and
// that it knows the options, and puts the steps that cleared denominators or
// radicals before the method's own. A method refuses through package work.
//
// # Writing an answer
//
// The page is a textbook page that answers. An [Answer] opens with one sentence
// that states the outcome with its numbers, then gives the values, then their
// picture. Caveats come after, and offers of what to ask next come last.
//
// The working is the computation that was really done. A step has a short title
// in the imperative ("Remove the second term"), one plain sentence of Why, and
// then the formulas and tables with this equation's own numbers and the user's
// own letters, so that a student could repeat it on paper. A step that did
// nothing is left out, and the last one is the check. Package expr builds
// formulas and prose, and package notation sets polynomials and numbers.
// Mathematics in prose goes in as a formula, never as typed-out text.
//
// A report stays small whatever the input: abridge a long polynomial, a huge
// number or a long table in the working, and say that it is abridged.
package task

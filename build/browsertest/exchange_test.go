package browsertest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
)

// catchDownloads records what the page saves, instead of letting the browser store it.
func (p *tab) catchDownloads() {
	p.t.Helper()
	p.eval(`() => { window.saved = {}; const blobs = new Map(), create = URL.createObjectURL;
		URL.createObjectURL = blob => { const url = create(blob); blobs.set(url, blob); return url };
		HTMLAnchorElement.prototype.click = function () { saved[this.download.split(".").pop()] = blobs.get(this.href) } }`)
}

func TestDownloads(t *testing.T) {
	p := solve(t, "roots", "x^2 - 2")
	p.catchDownloads()
	for _, c := range []struct{ button, extension, want string }{
		{"#download-tex", "tex", `\end{document}`},
		{"#download-csv", "csv", "\n1,-1.414213562373095,0,"},
		{"#download-json", "json", `{"version":1,"task":"roots","input":"x^2 - 2"`},
		{`[aria-label="Save as SVG"]`, "svg", `<svg xmlns=`},
		{`[aria-label="Save as PNG"]`, "png", "PNG"},
	} {
		p.click(c.button)
		p.until(`extension => saved[extension]`, c.extension)
		if !p.eval(`async (extension, want) => (await saved[extension].text()).includes(want)`, c.extension, c.want).Bool() {
			t.Errorf("the %s file lacks %q", c.extension, c.want)
		}
	}
}

func TestFormulasAreCopiedByPointerAndKeyboard(t *testing.T) {
	p := solve(t, "roots", "x^2 = 1/2")
	p.eval(`() => { wurzelHost.copy = async text => { window.copied = text; return true } }`)
	p.click("#reading math")
	p.click("#reading [data-copy=latex]")
	p.until(`want => window.copied === want`, `x^{2} = \frac{1}{2}`)
	p.waitText("#notice", "Copied")
	p.press("#reading .formula", input.Enter)
	p.press("#reading [data-copy=text]", input.Enter)
	p.until(`() => window.copied === "x^2 - 1/2"`)
}

func TestAFileWithABadLineKeepsTheOthers(t *testing.T) {
	path := filepath.Join(t.TempDir(), "sheet.txt")
	if err := os.WriteFile(path, []byte("\uFEFFx^2 - 2\r\nx^2 + (1\r\nx^2 - 3\r\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	p := open(t, "")
	p.check(p.element("#file").SetFiles([]string{path}))
	p.waitText("#answer", "1.41421356")
	if p.count("#opened li") != 3 || p.count("#opened li:nth-child(2) .fault") != 1 {
		t.Errorf("the list reads %s", p.text("#opened"))
	}
	p.click("#opened li:nth-child(3) button")
	p.waitText("#answer", "1.73205080")
}

func TestADroppedRowOfCoefficientsCanBeReversed(t *testing.T) {
	p := open(t, "")
	p.eval(`() => { const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File(["1;0;-6,25\n"], "row.csv"));
		document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true })) }`)
	p.waitText("#answer", "2.5")
	p.click("#option-order")
	p.waitText("#answer", "0.4")
}

func TestTheHandoutHasEveryStepAndNoControls(t *testing.T) {
	p := solve(t, "roots", "x^3 - 2")
	p.eval(`() => dispatchEvent(new Event("beforeprint"))`)
	if p.count("#handout h2") != p.count(".step") || p.count("#handout button") != 0 || p.count("#handout figure svg") == 0 ||
		!strings.Contains(p.text("#handout"), "1.259921049894873") {
		t.Errorf("the handout reads %s", p.text("#handout"))
	}
}

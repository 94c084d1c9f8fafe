package browsertest

import (
	"testing"

	"wurzel/build/internal/browser"
)

func TestSampleLesson(t *testing.T) {
	for name, address := range map[string]string{"served": site + "/lesson.html", "from disk": fileURL(t, dist+"/lesson.html")} {
		t.Run(name, func(t *testing.T) {
			p := newTab(t, browser.Options{Width: 360})
			p.visit(address)
			p.until(`() => document.readyState === "complete"`)
			for i := range p.count("wurzel-solver") {
				p.until(`i => {
					const solver = document.querySelectorAll("wurzel-solver")[i];
					solver.scrollIntoView();
					return solver.result?.state === "done";
				}`, i)
			}
			p.waitText("#verdict", "1 distinct real root")
			p.checkNoSidewaysScroll()
			p.checkAxe()

			p.eval(`() => { constant.value = 0; constant.dispatchEvent(new Event("input")) }`)
			p.waitText("#verdict", "3 distinct real roots")
		})
	}
}

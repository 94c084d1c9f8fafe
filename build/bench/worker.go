package main

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/go-rod/rod/lib/proto"

	"wurzel/build/internal/browser"
)

// A workerMeasurement times a call from its posting to the arrival of the report. Its memory is that
// of the worker's WebAssembly instance, which never shrinks, after the first call.
type workerMeasurement struct {
	measurement
	first    time.Duration // in a new tab, before V8 has optimised anything
	progress int           // the messages of progress during the first call
}

const startWorker = `() => new Promise((ready) => {
	window.benchWorker = window.wurzelHost.startWorker();
	window.benchWorker.onmessage = () => ready();
})`

const callWorker = `(call, keep) => new Promise((resolve, reject) => {
	let progress = 0;
	const start = performance.now();
	window.benchWorker.onmessage = ({ data }) => {
		const milliseconds = performance.now() - start;
		const reply = JSON.parse(data);
		if (reply.kind === "progress") progress++;
		if (reply.kind === "refusal" || reply.kind === "crash") reject(new Error(data));
		if (reply.kind === "report") resolve({ milliseconds, progress, result: keep ? JSON.stringify(reply.Report.result) : "" });
	};
	window.benchWorker.postMessage(JSON.stringify(call));
})`

// openPage loads the empty page in a new tab, which the caller must Close.
func (b *bench) openPage() (*browser.Page, error) {
	page, err := b.browser.NewPage(browser.Options{})
	if err != nil {
		return nil, err
	}
	if err = page.Navigate(b.site.URL); err == nil {
		err = page.Until(`() => window.wurzelHost && document.querySelector("#result")`)
	}
	if err != nil {
		page.Close()
		return nil, err
	}
	time.Sleep(time.Second) // lets the page finish starting, and fill its offline cache
	return page, nil
}

// timeWorker measures a worker of the built page. Its output is the report's result, as JSON.
func (b *bench) timeWorker(task, equation string, options map[string]string) (m workerMeasurement, err error) {
	page, err := b.openPage()
	if err != nil {
		return m, err
	}
	defer page.Close()
	if _, err := page.Timeout(browser.Patience).Eval(startWorker); err != nil {
		return m, err
	}
	call := map[string]any{"Task": task, "Equation": equation, "Options": options}
	for runs, spent := 0, time.Duration(0); runs < maxRuns && spent < 2*repeatFor; runs++ {
		reply, err := page.Timeout(ownTimeout).Eval(callWorker, call, runs == 0)
		if err != nil {
			return m, fmt.Errorf("in Chromium: %w", err)
		}
		elapsed := time.Duration(reply.Value.Get("milliseconds").Num() * float64(time.Millisecond))
		if runs == 0 {
			m.first, m.time, m.progress = elapsed, elapsed, reply.Value.Get("progress").Int()
			m.output = []byte(reply.Value.Get("result").Str())
			if m.memory, err = workerMemory(page); err != nil {
				return m, err
			}
		}
		m.time, spent = min(m.time, elapsed), spent+elapsed
	}
	return m, nil
}

// workerMemory returns the size of the largest WebAssembly memory in the workers of a tab.
func workerMemory(page *browser.Page) (largest int64, err error) {
	// A worker answers only once its page has been told to attach to its workers.
	if err := (proto.TargetSetAutoAttach{AutoAttach: true, Flatten: true}).Call(page); err != nil {
		return 0, err
	}
	profile := page.Profile.Timeout(browser.Patience)
	targets, err := proto.TargetGetTargets{}.Call(profile)
	if err != nil {
		return 0, err
	}
	for _, target := range targets.TargetInfos {
		if target.Type != "worker" || target.BrowserContextID != page.Profile.BrowserContextID {
			continue
		}
		session, err := proto.TargetAttachToTarget{TargetID: target.TargetID, Flatten: true}.Call(profile)
		if err != nil {
			return 0, err
		}
		size, err := memorySize(profile.PageFromSession(session.SessionID))
		if err != nil {
			return 0, err
		}
		if err := (proto.TargetDetachFromTarget{SessionID: session.SessionID}).Call(profile); err != nil {
			return 0, err
		}
		largest = max(largest, size)
	}
	return largest, proto.TargetSetAutoAttach{Flatten: true}.Call(page)
}

func memorySize(target proto.Client) (int64, error) {
	prototype, err := proto.RuntimeEvaluate{Expression: "WebAssembly.Memory.prototype"}.Call(target)
	if err != nil {
		return 0, err
	}
	memories, err := proto.RuntimeQueryObjects{PrototypeObjectID: prototype.Result.ObjectID}.Call(target)
	if err != nil {
		return 0, err
	}
	size, err := proto.RuntimeCallFunctionOn{
		ObjectID:            memories.Objects.ObjectID,
		FunctionDeclaration: `function () { return Math.max(0, ...this.map((memory) => memory.buffer.byteLength)) }`,
	}.Call(target)
	if err != nil {
		return 0, err
	}
	return int64(size.Result.Value.Num()), nil
}

// resultOf returns the result in a report that was printed as JSON.
func resultOf(report []byte) ([]byte, error) {
	var parsed struct{ Result json.RawMessage }
	err := json.Unmarshal(report, &parsed)
	return parsed.Result, err
}

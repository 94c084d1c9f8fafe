package view

import (
	"encoding/json"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"wurzel/app/internal/wire"
)

// patience is how long an outdated call may go on before a new worker is the quicker way.
const patience = 150 * time.Millisecond

// A workerClient runs one call at a time and passes on only the replies to the latest.
type workerClient struct {
	onReply func(wire.Reply)

	worker      app.Value
	events      listeners
	ready, busy bool
	latest      int
	waiting     *wire.Call
	impatience  *time.Timer
}

func (c *workerClient) start() {
	c.worker = host().Call("startWorker")
	c.events.add(c.worker, "message", func(event app.Value) {
		var reply wire.Reply
		if err := json.Unmarshal([]byte(event.Get("data").String()), &reply); err != nil {
			reply = wire.Reply{Kind: wire.Crashed, Fault: err.Error()}
		}
		c.receive(reply)
	})
}

// stop ends the worker. The next call starts another.
func (c *workerClient) stop() {
	if c.worker != nil {
		c.events.removeAll()
		c.worker.Call("terminate")
	}
	c.worker, c.ready, c.busy = nil, false, false
}

func (c *workerClient) ask(call wire.Call) {
	c.latest++
	call.ID = c.latest
	c.waiting = &call
	c.sendWaiting()
}

// cancel drops the latest call and frees the processor from it.
func (c *workerClient) cancel() {
	c.latest++
	c.waiting = nil
	if c.busy {
		c.stop()
		c.start()
	}
}

func (c *workerClient) sendWaiting() {
	switch {
	case c.waiting == nil:
	case c.busy && c.ready && c.impatience == nil:
		c.impatience = time.AfterFunc(patience, func() {
			if c.impatience = nil; c.waiting != nil {
				c.stop()
				c.sendWaiting()
			}
		})
	case !c.busy:
		if c.impatience != nil {
			c.impatience.Stop()
			c.impatience = nil
		}
		if c.worker == nil {
			c.start()
		}
		data, _ := json.Marshal(c.waiting) // strings and bytes always marshal
		c.waiting, c.busy = nil, true
		c.worker.Call("postMessage", string(data))
	}
}

func (c *workerClient) receive(reply wire.Reply) {
	current := reply.ID == c.latest && reply.Kind != wire.Ready
	c.ready = true
	if reply.Kind == wire.Crashed {
		current = c.busy && c.waiting == nil
		c.stop()
	}
	if reply.Kind.Final() {
		c.busy = false
	}
	c.sendWaiting()
	if current {
		c.onReply(reply)
	}
}

/** Answers a manual server's `calls` in two steps each. `handle` gives a reply's `status` (0 for none) and `json`. */
export function serveInSteps(calls, handle) {
  /** Takes one of the open requests a step further: to the server, or back from it. */
  async function advance(which, readFails = false) {
    const call = calls[which % calls.length];
    if (!call) return;
    if (!call.handled) {
      call.handled = handle(call, readFails);
      return;
    }
    calls.splice(calls.indexOf(call), 1);
    await (call.handled.status ? call.reply(call.handled.json, call.handled.status) : call.drop());
  }

  async function drain() {
    for (let steps = 0; calls.length; steps++) {
      if (steps > 1000) throw new Error('The requests never end.');
      await advance(0);
    }
  }

  return { advance, drain };
}

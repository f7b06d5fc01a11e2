// The open project, as the server holds it. Changes go to it one at a time, and in order.

import { get, post, whyNot } from "./server.js";

const PAUSE_IN_TYPING = 250;
const listeners = { state: [], waiting: [], trouble: [], doing: [] };
const tell = (topic, news) => listeners[topic].forEach((listener) => listener(news));
export const on = (topic, listener) => listeners[topic].push(listener);

export let state = { stamp: -1 };
let queue = Promise.resolve(), queued = 0, held = null, refusedText = false, timer;

/** Whether the server has yet to hear of something that was done here. */
export const isWaiting = () => queued > 0 || held !== null || refusedText;

function accept(next) {
  if (!next || next.cancelled || next.stamp < state.stamp) return;
  const before = state;
  state = next;
  tell("state", before);
}

export function complain(error) {
  tell("trouble", whyNot(error));
}

/** `request` gives the server's new state. This gives whether it was done. */
export function change(request, refused = complain) {
  flush();
  queued += 1;
  tell("waiting");
  const done = queue.then(request).then(
    (next) => (queued -= 1, accept(next), true),
    (error) => (queued -= 1, refused(error), accept(state), false),
  );
  queue = done.catch(reportError).then(() => tell("waiting"));
  return done;
}

export const act = (action, name, refused) => change(() => post("act", { action, name }), refused);

export function edit(edits, more = {}) {
  const layout = state.layout;
  return change(() => post("edit", { layout, edits, ...more }));
}

/** An edit that waits for a pause, and gives way to a later one of the same gesture. `answered` is told of any
    refusal, and says whether the field has shown it. */
export function type(typed, gesture, answered) {
  if (held && held.body.gesture !== gesture) flush();
  held = { body: { layout: state.layout, edits: [typed], gesture }, answered };
  clearTimeout(timer);
  timer = setTimeout(flush, PAUSE_IN_TYPING);
  tell("waiting");
}

export function flush() {
  if (!held) return;
  const { body, answered } = held;
  held = null;
  // Text that is refused stays in its field while that is in hand, and no result counts as current meanwhile.
  const send = () => post("edit", body).then((next) => ((refusedText = false), answered(""), next));
  change(send, (error) => (refusedText = answered(error.message)) || complain(error));
}

export function giveUpText() {
  if (!refusedText) return;
  refusedText = false;
  accept(state);
}

export const settled = () => (flush(), queue);
export const newGesture = () => `${Date.now()} ${Math.random()}`;

export async function follow() {
  let news = null;
  try {
    news = await get(`state?stamp=${state.stamp}`);
  } catch {
    // The page says that the server has gone.
  }
  setTimeout(follow, 350);
  tell("doing", news?.doing);
  if (news?.state && news.state.layout !== state.layout) refusedText = false;
  if (!isWaiting()) accept(news?.state);
}

addEventListener("pagehide", () => held && post("edit", held.body));
document.addEventListener("visibilitychange", flush);

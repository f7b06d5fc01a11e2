// The open project, as the server holds it. Changes go to it one at a time, and in order.

import { get, post, Refusal } from "./server.js";

const PAUSE_IN_TYPING = 250;
const listeners = { state: [], waiting: [], trouble: [], doing: [] };
const tell = (topic, news) => listeners[topic].forEach((listener) => listener(news));
export const on = (topic, listener) => listeners[topic].push(listener);

export let state = { stamp: -1 };
let queue = Promise.resolve(), queued = 0, held = null, timer;

/** Whether the server has yet to hear of something that was done here. */
export const isWaiting = () => queued > 0 || held !== null;

function accept(next) {
  if (!next || next.cancelled || next.stamp < state.stamp) return;
  const before = state;
  state = next;
  tell("state", before);
}

export function complain(error) {
  tell("trouble", error instanceof Refusal ? error.message : "seepcheck did not answer. Try again.");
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

/** An edit that waits for a pause, and gives way to a later one of the same gesture. */
export function type(typed, gesture) {
  if (held && held.gesture !== gesture) flush();
  held = { layout: state.layout, edits: [typed], gesture };
  clearTimeout(timer);
  timer = setTimeout(flush, PAUSE_IN_TYPING);
  tell("waiting");
}

export function flush() {
  const body = held;
  held = null;
  if (body) change(() => post("edit", body));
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
  if (!isWaiting()) accept(news?.state);
}

addEventListener("pagehide", () => held && post("edit", held));
document.addEventListener("visibilitychange", flush);

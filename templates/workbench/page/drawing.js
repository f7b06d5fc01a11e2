// The live drawing: lighting the field in hand, and turning a drag into a distance. The server does the rest.

import { byId, showMarkup } from "./dom.js";
import { edit, isWaiting, newGesture, on } from "./project.js";

const PIXELS_A_POINT = 1.5;
const holder = byId("drawing");
let shown = {}, lit = null, hold = null;

export const isDragging = () => hold?.start !== undefined;
export const heldWindow = () => hold?.window ?? null;

export let drawingSize = [400, 230];

new ResizeObserver(([{ contentRect: { width, height } }]) => {
  if (!width) return;
  const perPoint = Math.max(PIXELS_A_POINT, width / 560);
  drawingSize = [width, height].map((side) => Math.max(Math.floor(side / perPoint), 120));
  dispatchEvent(new Event("look"));
}).observe(holder);

export function showDrawing(view) {
  shown = view;
  showMarkup(holder, view.drawing);
  byId("caption").textContent = view.caption + (holder.querySelector(".grip") ? " Drag a round handle to change the design." : "");
  light(lit);
}

/** Whatever shows this input, or else the nearest block that holds it. */
export function light(key) {
  lit = key;
  const parts = [...holder.querySelectorAll("[data-of]")];
  const shows = (part, wanted) => JSON.parse(part.dataset.of).some((own) => JSON.stringify(own) === wanted);
  let found = [];
  for (let end = key?.length ?? 0; end > 0 && !found.length; end--) {
    found = parts.filter((part) => shows(part, JSON.stringify(key.slice(0, end))));
  }
  for (const part of parts) part.classList.toggle("lit", found.includes(part));
}

function take(grip, more = {}) {
  hold = { id: grip.id, drag: JSON.parse(grip.dataset.drag), gesture: newGesture(), rise: 0, sent: 0, ...more };
}

/** One move is on its way at a time, and those made meanwhile are sent as one. */
async function send(own) {
  if (own.sending) return;
  own.sending = true;
  while (own.sent !== own.rise) {
    own.sent = own.rise;
    if (!(await edit([], { drag: { ...own.drag, rise: own.rise }, gesture: own.gesture }))) break;
  }
  own.sending = false;
}

const isCurrent = () => !isWaiting() && !document.body.classList.contains("stale");

holder.addEventListener("pointerdown", (event) => {
  const grip = event.target.closest(".grip");
  if (!grip || event.button) return;
  event.preventDefault();
  grip.focus();
  const metresAPixel = 1 / (shown.scale * grip.ownerSVGElement.getScreenCTM().d);
  take(grip, { start: event.clientY, metresAPixel, window: shown.window });
  holder.setPointerCapture(event.pointerId);
  document.body.classList.add("dragging");
});

holder.addEventListener("pointermove", (event) => {
  if (!isDragging() || (!hold.rise && Math.abs(hold.start - event.clientY) < 2)) return;
  hold.rise = (hold.start - event.clientY) * hold.metresAPixel;
  send(hold);
});

holder.addEventListener("lostpointercapture", () => {
  hold = null;
  document.body.classList.remove("dragging");
  dispatchEvent(new Event("look"));
});

holder.addEventListener("keydown", (event) => {
  const grip = event.target.closest(".grip"), steps = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[event.key];
  if (!grip || !steps || isDragging()) return;
  event.preventDefault();
  // While the drawing lags, its grip holds an old value, so the count goes on from the first key.
  if (hold?.id !== grip.id || (isCurrent() && !hold.sending && hold.moved)) take(grip);
  hold.rise += steps * (event.shiftKey ? 10 : 1) * hold.drag.step;
  send(hold);
});

on("state", () => hold && !hold.sending && (hold.moved = true));

// Utilisation against any input, beside the working.

import { byId, showChoices, showMarkup } from "./dom.js";
import { on, settled, state } from "./project.js";
import { run } from "./server.js";

let asked = 0, drawn = null, inHand = null;
const ends = [byId("chart-from"), byId("chart-to")];
export let isCharting = false;

async function draw() {
  const ticket = ++asked, name = byId("chart-input").value;
  if (!name) return;
  isCharting = true;
  byId("chart-caption").textContent = "Drawing…";
  await settled();
  const width = Math.min(Math.max(byId("chart").clientWidth / 1.4, 200), 520);
  const found = await run("chart", { name, ends: ends.map((box) => box.value), width }).catch((error) => ({ caption: error.message }));
  if (ticket !== asked) return;
  isCharting = false;
  drawn = found.revision;
  showMarkup(byId("chart-picture"), found.svg ?? "");
  byId("chart-caption").textContent = found.caption ?? "It was stopped.";
  ends.forEach((box, side) => (box.placeholder = found.ends?.[side] ?? ""));
  mark();
}

function mark() {
  const old = drawn != null && drawn !== state.revision;
  byId("chart-picture").classList.toggle("old", old);
  if (old && !isCharting) byId("chart-caption").textContent = "Out of date: the design has changed. Draw it again.";
}

byId("chart-form").addEventListener("submit", (event) => (event.preventDefault(), draw()));
byId("chart-input").addEventListener("change", () => {
  for (const box of ends) box.value = "";
  inHand = byId("chart-input").value;
  draw();
});
addEventListener("shown", ({ detail }) => showChoices(byId("chart-input"), detail.inputs, inHand ?? detail.inputs[0]?.[0]));
addEventListener("charted", () => drawn !== state.revision && draw());
on("state", (before) => {
  if (before.opened !== state.opened) {
    [drawn, inHand, isCharting, asked] = [null, null, false, asked + 1];
    for (const box of ends) box.value = "";
    showMarkup(byId("chart-picture"), "");
  }
  mark();
});

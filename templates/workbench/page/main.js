// The page as a whole: its header, its notices and its keys.

import { isCharting } from "./chart.js";
import { byId } from "./dom.js";
import { errand, save, showBench, showStart } from "./files.js";
import { loadForm, showForm } from "./form.js";
import { act, complain, follow, isWaiting, on, state } from "./project.js";
import { forget, isChecking, look, stop } from "./results.js";
import { post } from "./server.js";

let told = null, busyBefore = false;

function showNotice(notice, bad = false) {
  byId("notice").hidden = !notice;
  byId("notice").classList.toggle("bad", bad);
  byId("notice-text").textContent = notice?.text ?? "";
  Object.assign(byId("notice-action"), { hidden: !notice?.action, textContent: notice?.label ?? "", onclick: () => act(notice.action) });
}

function showHeader() {
  byId("file").textContent = state.file;
  byId("saved").textContent = state.unsaved ? "not saved" : "saved";
  byId("saved").classList.toggle("unsaved", state.unsaved);
  for (const name of ["undo", "redo"]) byId(name).setAttribute("aria-disabled", !state[name]);
  document.title = `${state.unsaved ? "• " : ""}${state.file} · seepcheck`;
}

on("state", async (before) => {
  const news = JSON.stringify(state.notice), opened = before.opened !== state.opened;
  if (news !== told || before.revision !== state.revision) showNotice(state.notice);
  told = news;
  if (!state.file) return before.stamp < 0 && showStart().catch(complain);
  showHeader();
  if (opened) showBench(true), forget();
  if (before.stamp !== state.stamp) look();
  if (before.form !== state.form) await loadForm(state.form);
  if (!isWaiting() || before.layout !== state.layout) showForm(before.layout === state.layout && before !== state, opened);
  if (opened) byId("form").querySelector("input")?.focus();
});

on("trouble", (text) => showNotice({ text }, true));
addEventListener("notice", ({ detail }) => showNotice({ text: detail }));

// Work is told of once it has lasted from one look to the next.
on("doing", (doing) => {
  byId("gone").hidden = !!doing;
  document.body.classList.toggle("gone", !doing);
  const jobs = [[errand, "report"], [isChecking() && "Checking", "check"], [isCharting && "Drawing the chart", "chart"],
    [doing?.remedies && "Looking for remedies", "remedies"]];
  const [what, job] = jobs.find(([running]) => running) ?? [];
  byId("busy").hidden = !(what && doing && busyBefore);
  byId("doing").textContent = `${(job !== "remedies" && doing?.[job]) || what}…`;
  byId("stop").onclick = () => (job === "check" ? stop() : post("stop", { job }));
  busyBefore = !!what;
});

byId("notice-close").onclick = () => (showNotice(null), state.notice && act("dismiss"));
byId("undo").onclick = () => act("undo");
byId("redo").onclick = () => act("redo");
byId("skip").onclick = () => byId("outcome").focus();
addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase(), inDialog = event.target.closest?.("dialog, #chart");
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !state.file || byId("bench").hidden) return;
  if (key === "s") save();
  else if (["z", "y"].includes(key) && !inDialog) act(key === "y" || event.shiftKey ? "redo" : "undo");
  else return;
  event.preventDefault();
});
follow();

// The page as a whole: its header, its notices and its keys.

import { isCharting } from "./chart.js";
import { byId } from "./dom.js";
import { errand, save, showBench, showStart } from "./files.js";
import { flash, loadForm, showForm } from "./form.js";
import { act, complain, follow, isWaiting, on, state } from "./project.js";
import { forget, isChecking, look, stop } from "./results.js";
import { stopJob } from "./server.js";

let told = null, troubleUntil = 0, busyBefore = false;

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
  const troubled = Date.now() < troubleUntil;
  if (troubled && state.notice && news !== told) byId("notice-text").append(" ", state.notice.text);
  if ((!troubled || state.notice?.action) && (news !== told || before.revision !== state.revision)) showNotice(state.notice);
  told = news;
  if (!state.file) return before.stamp < 0 && showStart().catch(complain);
  showHeader();
  if (opened) showBench(true), forget();
  if (before.stamp !== state.stamp) look();
  if (before.form !== state.form) await loadForm(state.form);
  if (!isWaiting() || before.layout !== state.layout) showForm(opened, !opened && before.moved !== state.moved);
  const first = opened && byId("form").querySelector("input");
  if (first) first.focus(), first.select();
});

on("trouble", (text) => (showNotice({ text }, true), (troubleUntil = Date.now() + 1500)));
addEventListener("notice", ({ detail }) => showNotice(detail && { text: detail }));

// Work is told of once it has lasted from one look to the next.
on("doing", (doing) => {
  byId("gone").hidden = !!doing;
  document.body.classList.toggle("gone", !doing);
  const jobs = [[errand, "report"], [isChecking() && "Checking", "check"], [isCharting && "Drawing the chart", "chart"],
    [doing?.remedies && "Looking for remedies", "remedies"]];
  const [what, job] = jobs.find(([running]) => running) ?? [];
  byId("busy").hidden = !(what && doing && busyBefore);
  byId("doing").textContent = `${(job !== "remedies" && doing?.[job]) || what}…`;
  byId("stop").onclick = () => (job === "check" ? stop() : stopJob(job));
  busyBefore = !!what;
});

const step = async (way) => state[way] || isWaiting() ? (await act(way)) && flash(state.touched) : null;

byId("notice-close").onclick = () => (showNotice(null), state.notice && act("dismiss"));
byId("undo").onclick = () => step("undo");
byId("redo").onclick = () => step("redo");
byId("skip").onclick = () => byId("outcome").focus();
addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase(), inDialog = event.target.closest?.("dialog, #chart");
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !state.file || byId("bench").hidden) return;
  if (key === "s") save();
  else if (["z", "y"].includes(key) && !inDialog) step(key === "y" || event.shiftKey ? "redo" : "undo");
  else return;
  event.preventDefault();
});
follow();

// Asking for the result, and showing it. An answer is shown only if nothing newer has been.

import { byId, make, showChoices, showMarkup, showTabs } from "./dom.js";
import { drawingSize, heldWindow, isDragging, showDrawing } from "./drawing.js";
import { flash, reveal, showProblems, showSizes } from "./form.js";
import { chooseLower } from "./lower.js";
import { act, edit, isWaiting, on, state } from "./project.js";
import { run, stopJob, whyNot } from "./server.js";

const PATIENCE = 300, PAUSE_BEFORE_GREY = 150, PAUSE_BEFORE_REMEDIES = 400;
const choice = { case: "", figure: "", rule: "" };
let asked = 0, answered = 0, underWay = 0, wanted = false, timer, greyTimer;
let good = -1, failed = false, stopped = false, failing = false, search = null;

export const isCurrent = () => good === state.revision && !isWaiting();
export const isChecking = () => underWay > 0;

function mark() {
  document.body.classList.toggle("stale", !isCurrent());
  document.body.classList.toggle("mistaken", failed);
  // A quick check is back before the old result is greyed.
  const grey = () => document.body.classList.toggle("greyed", !isCurrent());
  if (isCurrent() || failed) clearTimeout(greyTimer), (greyTimer = null), grey();
  else greyTimer ??= setTimeout(grey, PAUSE_BEFORE_GREY);
}

export function forget() {
  Object.assign(choice, { case: "", figure: "", rule: "" });
  [answered, failed] = [asked, false];
  for (const id of ["verdict", "drawing", "working", "caption"]) showMarkup(byId(id), "");
  showProblems([]);
  chooseLower(null);
}

/** A quick check is left to finish, so that a drag shows its steps. A slow one gives way to the newer. */
export function look() {
  if (!state.file) return;
  stopped = false;
  if (!underWay) return ask();
  wanted = true;
  timer ??= setTimeout(() => (isDragging() ? (timer = null) : ask()), PATIENCE);
}

export function stop() {
  [wanted, stopped] = [false, true];
  clearTimeout(timer);
  return stopJob("check");
}

async function ask() {
  clearTimeout(timer);
  [timer, wanted] = [null, false];
  const ticket = ++asked;
  underWay += 1;
  byId("drawing").ariaBusy = "true";
  const view = await run("view", { ...choice, size: drawingSize, window: heldWindow() }).catch((error) => ({
    revision: state.revision, problems: [{ key: [], whole: whyNot(error) }],
  }));
  underWay -= 1;
  if (wanted) ask();
  if (ticket === asked) byId("drawing").ariaBusy = "false";
  if (view.cancelled && ticket === asked) showStopped();
  if (view.cancelled || ticket < answered + 1) return;
  answered = ticket;
  failed = !!view.problems;
  good = failed ? -1 : view.revision;
  showProblems(view.problems ?? []);
  if (!failed) show(view);
  mark();
}

function showStopped() {
  failed = true;
  byId("problems").hidden = false;
  byId("problems").replaceChildren(make("b", {}, stopped ? "The check was stopped. " : "Another tab took over the check. "),
    make("button", { id: "again", onclick: look }, "Check it now"));
  mark();
}

function show(view) {
  showMarkup(byId("verdict"), view.panel);
  showDrawing(view);
  showMarkup(byId("working"), view.working);
  for (const button of byId("verdict").querySelectorAll(".check")) button.setAttribute("aria-pressed", button.dataset.rule === view.rule);
  showTabs(byId("figures"), view.figures, view.figure, (figure) => (Object.assign(choice, { figure }), look()));
  showChoices(byId("case"), view.cases.map((name) => [name, name]), view.case);
  byId("case-choice").hidden = view.cases.length < 2;
  showSizes(view);
  failing = view.verdict === "fail";
  showRemedies();
  dispatchEvent(new CustomEvent("shown", { detail: view }));
}

/** A design has one search, however often it is shown: a second would take the worker from the first. */
function showRemedies() {
  if (!failing) return showMarkup(byId("remedies"), "");
  if (search?.revision !== good) {
    search = { revision: good, html: "<p class='said quiet'>Looking for a way…</p>", ended: "" };
    setTimeout(findRemedies, PAUSE_BEFORE_REMEDIES, search);
  }
  const shown = Object.assign(make("div"), { innerHTML: search.html });
  if (search.ended) shown.querySelector(".quiet").replaceChildren(search.ended, " ", make("button", { id: "search-again" }, "Search again"));
  showMarkup(byId("remedies"), shown.innerHTML);
}

async function findRemedies(own) {
  const isWanted = () => own === search && own.revision >= state.revision;
  for (const further of [false, true]) {
    if (own.ended || !isWanted()) return;
    const found = await run("remedies", { further }).catch((error) => ({ trouble: whyNot(error) }));
    if (!isWanted() || found.revision > own.revision) return;
    if (found.html !== undefined) own.html = found.html;
    else own.ended = found.trouble ?? "The search was stopped.";
    if (own.revision === good) showRemedies();
  }
}

byId("verdict").addEventListener("click", ({ target }) => {
  const { rule, action, key } = target.closest("button")?.dataset ?? {};
  if (rule) {
    Object.assign(choice, { rule, case: "", figure: "" });
    chooseLower("Working");
    look();
  } else if (action) act(action);
  else if (key) reveal(JSON.parse(key)), flash(JSON.parse(key));
  else if (target.id === "mend") chooseLower("Remedies"), (byId("remedies").querySelector("button") ?? byId("remedies")).focus();
});
byId("remedies").addEventListener("click", ({ target }) => {
  const edits = target.closest("button")?.dataset.edits;
  if (edits && isCurrent()) edit(JSON.parse(edits));
  else if (target.id === "search-again" && isCurrent()) (search = null), showRemedies();
});
byId("case").addEventListener("change", ({ target }) => (Object.assign(choice, { case: target.value }), look()));
addEventListener("look", look);
on("waiting", mark);
on("state", mark);

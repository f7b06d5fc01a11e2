// The forms, in their tabs: kept in step with the project, with each mistake at its field.

import { byId, keepingPlace, make, showTabs } from "./dom.js";
import { light } from "./drawing.js";
import { fieldsFor, idOf, known, shapeOf } from "./fields.js";
import { isWaiting, state } from "./project.js";
import { get } from "./server.js";

// A key that no tab names goes on the first.
const TABS = {
  Structure: [],
  Ground: ["layers", "points", "extent", "water_unit_weight"],
  "Load cases": ["cases"],
  Rules: ["rules", "overrides", "sizing"],
  Report: ["report"],
};
const tabOf = (name) => Object.keys(TABS).find((tab) => TABS[tab].includes(name)) ?? "Structure";
const forms = new Map();
let tab = "Structure", built, problems = [];

export const loadForm = async (name) => name && !forms.has(name) && forms.set(name, await get(`form/${name}`));
const elements = () => [...byId("form").querySelectorAll(".row, .block")].filter((element) => element.key);

function choose(name) {
  tab = name;
  const panels = [...byId("form").children];
  for (const panel of panels) panel.hidden = panel.dataset.tab && panel.dataset.tab !== tab;
  showTabs(byId("tabs"), panels.map((panel) => panel.dataset.tab).filter(Boolean), tab, (next) => (choose(next), (byId("form").scrollTop = 0)));
  markTabs();
}

function build(form) {
  const panel = (name) => {
    const fields = fieldsFor(form.fields.filter((field) => tabOf(field.name) === name), []).filter(Boolean);
    const used = form.fields.some((field) => tabOf(field.name) === name && !field.unused && field.usual);
    return (used || fields.some((element) => element.key)) && make("div", { role: "tabpanel", "aria-label": name, "data-tab": name }, fields);
  };
  const panels = Object.keys(TABS).map(panel).filter(Boolean);
  const left = form.fields.filter((field) => !field.unused && !panels.some((each) => each.dataset.tab === tabOf(field.name)));
  panels[0].append(...fieldsFor(left, []).filter(Boolean));
  byId("form").replaceChildren(...panels);
  choose(tab);
}

/** `leaveTyping` is for a change that came of the user's own typing, which must not be retyped under them. */
export function showForm(leaveTyping, opened = false) {
  const form = forms.get(state.form);
  if (opened) [tab, problems, known.sized] = ["Structure", [], new Map()];
  if (!form) {
    built = null;
    byId("form").replaceChildren(make("p", { class: "quiet" }, "The file cannot be read as a project. Mend it in an editor, and this page will follow."));
    return choose(tab);
  }
  const shape = JSON.stringify([state.form, state.layout, shapeOf(form, state.values)]), same = shape === built;
  keepingPlace(byId("form"), () => {
    if (!same) build(form);
    for (const element of elements()) element.refresh?.(leaveTyping && same);
  });
  if (opened) byId("form").scrollTop = 0;
  if (!same) showProblems(problems);
  built = shape;
}

export function showSizes(view) {
  known.sized = new Map(view.sized.map((size) => [idOf(size.key), size]));
  known.rules = view.rules;
  if (!isWaiting()) for (const element of elements()) element.refresh?.(true);
  explain(document.activeElement);
}

/** The field of a key, or else the nearest block above it. */
function nearest(key) {
  for (let end = key.length; end > 0; end--) {
    const element = byId(idOf(key.slice(0, end), "at"));
    if (element) return element;
  }
  return null;
}

function unfold(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

export function reveal(key) {
  const element = nearest(key);
  if (!element) return;
  choose(element.closest("[data-tab]").dataset.tab);
  unfold(element);
  (element.querySelector(".heading input[list]:not(:focus), .row :is(input, select, textarea)") ?? element.querySelector("button"))?.focus();
}

function markTabs() {
  const marked = new Set(problems.map(({ key }) => nearest(key)?.closest("[data-tab]").dataset.tab));
  for (const button of byId("tabs").children) button.classList.toggle("marked", marked.has(button.textContent));
}

function titleOf(element) {
  const holder = element.parentElement.closest(".card, .block");
  return holder && holder.key.join() !== "structure" ? `${element.label} (${holder.label.toLowerCase()})` : element.label;
}

export function showProblems(listed) {
  problems = listed;
  for (const note of byId("form").querySelectorAll(".problem:not(:empty)")) note.textContent = "";
  for (const box of byId("form").querySelectorAll("[aria-invalid]")) box.removeAttribute("aria-invalid");
  const lines = problems.map(({ key, message, whole }, index) => {
    const element = nearest(key), exact = element?.key.length === key.length || element?.key[0] === "rules";
    if (!element) return make("li", {}, whole);
    const sentence = exact ? message.replace(/^(?=[a-z]+ )(?!this |the |an? )/, "This ") : whole;
    const note = byId(idOf(element.key, "problem")), box = byId(idOf(element.key));
    note.append(`${sentence} `);
    box?.setAttribute("aria-invalid", "true");
    box?.setAttribute("aria-errormessage", note.id);
    unfold(element);
    return make("li", {}, make("button", { id: `mistake-${index}`, class: "link", onclick: () => reveal(key) }, titleOf(element)), ": ", sentence);
  });
  const holder = byId("problems");
  holder.hidden = !lines.length;
  keepingPlace(holder, () => holder.replaceChildren(make("b", {}, "This cannot be checked as it stands"), make("ul", {}, lines)));
  markTabs();
}

function explain(target) {
  let element = target?.closest?.("#form :is(.row, .block)");
  while (element && !element.help) element = element.parentElement.closest(".row, .block");
  if (!element) return;
  byId("help").replaceChildren(make("b", {}, element.label, ". "), element.more ? `${element.more} ` : "", element.help);
}

byId("form").addEventListener("focusin", ({ target }) => {
  explain(target);
  light(target.closest(".row, .block")?.key ?? null);
});
byId("form").addEventListener("focusout", () => light(null));
addEventListener("reveal", ({ detail }) => reveal(detail));

// The forms, in their tabs: kept in step with the project, with each mistake at its field.

import { byId, keepingPlace, make, showTabs } from "./dom.js";
import { light } from "./drawing.js";
import { fieldsFor, idOf, known, named, numbered, shapeOf } from "./fields.js";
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
  showTabs(byId("tabs"), panels.map((panel) => panel.dataset.tab).filter(Boolean), tab, (next) => {
    choose(next);
    byId("form").scrollTop = 0;
    byId("help").replaceChildren();
    for (const note of byId("form").querySelectorAll(".problem[style]")) note.removeAttribute("style");
  });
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

/** With `moved`, another program has moved the items, so typing must not go on in the same place. */
export function showForm(opened, moved) {
  const form = forms.get(state.form);
  if (opened) [tab, problems, known.sized, known.names] = ["Structure", [], new Map(), {}];
  if (moved && byId("form").contains(document.activeElement)) byId(`tabs-${tab}`)?.focus();
  if (!form) {
    built = null;
    byId("form").replaceChildren(make("p", { class: "quiet" }, "The file cannot be read as a project. Correct it in an editor, and this page will follow."));
    return choose(tab);
  }
  const shape = JSON.stringify([state.form, state.layout, shapeOf(form, state.values)]), same = shape === built;
  keepingPlace(byId("form"), () => {
    if (!same) build(form);
    for (const element of elements()) element.refresh?.();
  });
  if (opened) byId("form").scrollTop = 0;
  if (!same) showProblems(problems);
  built = shape;
}

export function showSizes(view) {
  known.sized = new Map(view.sized.map((size) => [idOf(numbered(size.key)), size]));
  known.names = view.names;
  if (!isWaiting()) for (const element of elements()) element.refresh?.();
  explain(document.activeElement);
}

/** The field of a key, or else the nearest block above it. */
function nearest(own) {
  const key = numbered(own);
  for (let end = key.length; end > 0; end--) {
    const element = byId(idOf(key.slice(0, end), "at"));
    if (element) return element;
  }
  return null;
}

function unfold(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

function bringUp(key) {
  const element = nearest(key);
  if (!element) return null;
  const own = element.closest("[data-tab]").dataset.tab;
  if (own !== tab) choose(own);
  unfold(element);
  return element;
}

export function reveal(key) {
  const element = bringUp(key);
  const box = element?.closest(".card:not([id])")?.querySelector(".name") ?? element?.querySelector(".name, .row :is(input, select, textarea)");
  (box ?? element?.querySelector("button"))?.focus();
  box?.select?.();
}

/** Show what an undo has changed, which may be on another tab. */
export function flash(key) {
  const element = bringUp(key);
  element?.scrollIntoView({ block: "nearest" });
  element?.animate({ background: ["#ffd873", "transparent"] }, 1500);
}

/** A message, with the labels of the fields beside it in place of their keys. */
function inLabels(message, element) {
  const holder = element.field?.fields ? element : element.parentElement.closest(".block");
  const labels = new Map((holder?.field?.fields ?? []).map((field) => [field.name, `‘${field.label}’`]));
  const listing = /^(needs|has no force|cannot be stated together)/.test(message);
  return message.replace(/'[^']*'|\b[a-z]\w*\b/g, (word) => ((listing || word.includes("_")) && labels.get(word)) || word);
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
  // A note keeps its room when it goes, so that no field moves from under the pointer.
  for (const note of byId("form").querySelectorAll(".problem:not(:empty)")) {
    if (!note.parentElement.contains(document.activeElement) || !document.activeElement.refused) {
      note.style.minHeight = `${note.offsetHeight}px`;
      note.textContent = "";
    }
  }
  for (const box of byId("form").querySelectorAll("[aria-invalid]")) box.removeAttribute("aria-invalid");
  const lines = problems.map(({ key, message, whole }, index) => {
    const element = nearest(key), exact = element?.key.length === key.length || element?.key[0] === "rules";
    if (!element) return make("li", {}, whole);
    const sentence = exact ? inLabels(message, element).replace(/^(?=[a-z]+ )(?!this |the |an? )/, "This ") : whole;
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
  const words = () => (element.more ?? [element.help]).filter(Boolean).join(" ");
  while (element && !words()) element = element.parentElement.closest(".row, .block");
  if (element) byId("help").replaceChildren(make("b", {}, element.label, ". "), words());
}

byId("form").addEventListener("focusin", ({ target }) => {
  explain(target);
  light(named(target.closest(".row, .block")?.key ?? []));
});
byId("form").addEventListener("focusout", () => light(null));
addEventListener("reveal", ({ detail }) => reveal(detail));

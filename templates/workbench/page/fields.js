// One field of a form, of whatever kind the server says that it is.

import { make, showChoices } from "./dom.js";
import { textBox } from "./typing.js";
import { edit, state } from "./project.js";

export const idOf = (key, part = "field") => `${part}:${JSON.stringify(key)}`;
const isAuto = (value) => typeof value === "string" && value.trim().toLowerCase() === "auto";
const isBlock = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const inline = (value) =>
  Array.isArray(value) ? `[${value.map(inline).join(", ")}]`
  : isBlock(value) ? `{${Object.entries(value).map(([name, item]) => `${name}: ${inline(item)}`).join(", ")}}`
  : value ?? "";

/** The value at a key. The entries of a mapping go by number, so that a field outlasts a change of name. */
export const valueAt = (key) => key.reduce((held, step) => held?.[step], state.values);
const namesAt = (key) => valueAt(key)?.["@names"] ?? [];

/** A key from the server, whose mappings go by name, as the form has it; and the other way. */
export const numbered = (key) =>
  key.reduce((own, step) => [...own, namesAt(own).includes(step) ? namesAt(own).indexOf(step) : step], []);
export const named = (key) => key.map((step, end) => (typeof step === "number" && namesAt(key.slice(0, end))[step]) || step);

/** What sizing adopted, by the id of its field, and the names that the entries of some mappings may have. */
export const known = { sized: new Map(), names: {} };

/** What decides which elements a field has, as against what they hold. */
export function shapeOf(field, value) {
  if (field.kind === "group") {
    return isBlock(value) || !field.optional ? field.fields.map((own) => shapeOf(own, value?.[own.name])) : typeof value;
  }
  if (field.kind === "list") return (Array.isArray(value) ? value : []).map((item) => shapeOf(field.item, item));
  return field.kind === "map" ? (value?.["@names"] ?? []).map((_, index) => shapeOf(field.item, value[index])) : 0;
}

export function fieldFor(field, key) {
  const element = { group, list, map, rules, choice }[field.kind]?.(field, key) ?? typed(field, key);
  return Object.assign(element, { key, field, help: field.help, label: field.label });
}

export function fieldsFor(fields, key) {
  const stated = (field) => valueAt([...key, field.name]) != null;
  const used = fields.filter((field) => !field.unused || stated(field));
  const few = used.length < 4 && key.length > 0;
  const rare = used.filter((field) => !(few || field.usual || stated(field)));
  const made = (field) => fieldFor(field, [...key, field.name]);
  const plain = (field) => !["group", "list", "map"].includes(field.kind);
  // Rows go before blocks: a row that followed a block's heading would seem to belong to it.
  rare.sort((one, other) => plain(other) - plain(one));
  const listed = rare.map((field) => field.label.split(",")[0].toLowerCase()).join(", ");
  const fold = rare.length > 0 && make("details", { id: idOf([...key, fields[0].name], "more") },
    make("summary", { title: listed }, `More: ${listed}`), rare.map(made));
  const shown = used.filter((field) => !rare.includes(field));
  const [rows, blocks] = [shown.filter(plain).map(made), shown.filter((field) => !plain(field)).map(made)];
  return rows.length ? [...rows, fold, ...blocks] : [...blocks, fold];
}

const problem = (key) => make("p", { id: idOf(key, "problem"), class: "problem" });

function row(field, key, control, ...beside) {
  const [letter, subscript] = (field.symbol ?? "").split("_");
  control.setAttribute("aria-describedby", "help");
  return make("div", { class: `row ${field.kind}${field.wide ? " wide" : ""}`, id: idOf(key, "at") },
    make("label", { for: control.id }, field.label, letter && make("i", {}, " ", letter, make("sub", {}, subscript))),
    control, beside, problem(key));
}

/** The unit that a value was typed with. */
const unitOf = (text) => new Map(state.units).get(text) ?? "";

function typed(field, key) {
  // A number typed over `200 m3/day` stays in that unit, and does not become one of m3/s.
  let kept = "";
  const isBare = (text) => /^[-+−]?[\d.,]*\d[.,]?(e[-+]?\d+)?$/i.test(text);
  const stored = () => {
    const value = valueAt(key), corners = field.points && Array.isArray(value) && value.every(Array.isArray);
    return corners ? value.map((point) => point.join(", ")).join("\n") : inline(value);
  };
  const sized = () => known.sized.get(idOf(key));
  const sizing = () => isAuto(stored()) && field.sizable;
  const box = textBox(field.points ? "textarea" : "input", { id: idOf(key), "aria-required": String(!!field.required) }, {
    shown: () => (sizing() ? "" : stored()),
    edit: (text) => {
      const value = kept && isBare(text) ? `${text} ${kept}` : text || (field.entry ? "" : null);
      return { key, value, nested: !!(field.nested || field.points) };
    },
  });
  const unit = field.kind === "number" && !field.wide && make("span", { class: "unit" });
  const auto = field.sizable && make("input", {
    type: "checkbox", id: idOf(key, "auto"), role: "switch", "aria-label": `Size automatically: ${field.label}`,
    onchange: () => edit([{ key, value: auto.checked ? "auto" : sized()?.text ?? null }]),
  });
  const element = row(field, key, box, unit, auto && make("label", { class: "auto" }, auto, "auto"));
  const showUnit = () => {
    const text = box.value.trim() || (sizing() ? sized()?.text ?? "" : "");
    if (unit) unit.textContent = !text || isBare(text) || text.includes("\n") ? kept || field.unit : "";
  };
  box.addEventListener("input", showUnit);
  box.addEventListener("blur", () => element.refresh());
  element.refresh = () => {
    if (auto) auto.checked = sizing();
    if (!box.refresh()) kept = field.unit || unitOf(stored()) === "mm" ? unitOf(stored()) : "";
    box.classList.toggle("sized", !!sizing());
    box.placeholder = sizing() ? sized()?.text ?? "auto" : field.default ?? "";
    showUnit();
    const bare = kept || field.unit;
    element.more = [sizing() && sized()?.why, field.help, bare && `A number is in ${bare}, unless you type a unit after it.`];
  };
  return element;
}

function choice(field, key) {
  const select = make("select", { id: idOf(key), onchange: () => edit([{ key, value: select.value || null }]) },
    !field.default && make("option", { value: "" }, field.required ? "Choose…" : "Not specified"),
    field.choices.map(([value, text]) => make("option", { value }, text)));
  const element = row(field, key, select);
  element.refresh = () => {
    const value = inline(valueAt(key)) || field.default;
    if (![...select.options].some((option) => option.value === value)) select.append(make("option", { value }, value));
    select.value = value;
  };
  return element;
}

function block(key, heading, buttons, ...body) {
  return make("div", { class: "block", id: idOf(key, "at"), role: "group", "aria-labelledby": idOf(key, "heading") },
    make("div", { class: "heading" }, make("h3", { id: idOf(key, "heading") }, heading), buttons), problem(key), ...body);
}

/** After the edit, the focus goes to the first field under `then`. */
function button(key, part, text, label, edits, then) {
  const onclick = async () => (await edit(edits())) && then && dispatchEvent(new CustomEvent("reveal", { detail: then() }));
  return make("button", { id: idOf(key, part), class: "small", "aria-label": label, title: label, onclick }, text);
}

const removal = (key, name, then) => button(key, "remove", "Remove", `Remove ${name}`, () => [{ key }], () => then);

function group(field, key) {
  const value = valueAt(key), name = field.label.toLowerCase();
  if (field.optional && value == null) {
    return block(key, field.label, button(key, "add", "Add", `Add ${name}`, () => [{ key, value: {} }], () => key));
  }
  const whole = field.auto && isAuto(value);
  const sizeAll = field.auto && make("label", { class: "auto" }, make("input", {
    type: "checkbox", role: "switch", id: idOf(key, "auto"), checked: whole, "aria-label": `Size all of the ${name}`,
    onchange: () => edit(whole ? [{ key, value: field.auto }] : Object.keys(field.auto)
      .filter((own) => isAuto(field.auto[own])).map((own) => ({ key: [...key, own], value: "auto" }))),
  }), "all auto");
  return block(key, field.label, [sizeAll, field.optional && removal(key, `the ${name}`, key)],
    ...(whole ? [make("p", { class: "quiet" }, "Every dimension is sized. Switch that off to see or state them.")] : fieldsFor(field.fields, key)));
}

function freeName(stem, taken) {
  const names = taken.map((name) => String(name).toLowerCase());
  let number = taken.length + 1;
  while (names.includes(`${stem} ${number}`)) number += 1;
  return `${stem} ${number}`;
}

const itemsAt = (key) => (Array.isArray(valueAt(key)) ? valueAt(key) : []);

function list(field, key) {
  const noun = field.item_name ?? "item", count = itemsAt(key).length;
  const hasName = field.item.fields?.some((own) => own.name === "name");
  const fresh = () => (hasName ? { name: freeName(noun, itemsAt(key).map((item) => item?.name)) } : {});
  const card = (_, index) => {
    const own = [...key, index], name = `${noun} ${index + 1}`;
    const up = index > 0 && button(own, "raise", "Move up", `Move ${name} up`, () => [{ key: own, action: "raise" }], () => [...key, index - 1]);
    const element = block(own, name[0].toUpperCase() + name.slice(1), [up, removal(own, name, key)], ...fieldsFor(field.item.fields, own));
    element.classList.add("card");
    return Object.assign(element, { key: own, field: field.item, label: name });
  };
  const add = button(key, "add", "Add", `Add a ${noun}`, () => [{ key: [...key, count], value: fresh() }], () => [...key, count]);
  return block(key, field.label, add, ...itemsAt(key).map(card));
}

/** The names that a mapping's entries may have, with their labels; nothing if they are free. */
function offeredFor(field) {
  const plain = (names) => Object.fromEntries(names.filter(Boolean).map((name) => [name, name]));
  const own = { aquifers: () => plain(itemsAt(["layers"]).map((layer) => layer?.name)), drops: () => plain(namesAt(["points"])) };
  if (["overrides", "sizing"].includes(field.name)) return known.names[field.name] ?? {};
  return own[field.name]?.() ?? (Object.keys(field.names).length ? field.names : null);
}

function nameBox(field, key, noun) {
  const [holder, index] = [key.slice(0, -1), key.at(-1)], name = () => namesAt(holder)[index];
  const properties = { id: idOf(key, "name"), class: "name", "aria-label": `Name of the ${noun}` };
  const renaming = (value) => ({ key, action: "rename", value });
  if (!offeredFor(field)) return textBox("input", properties, { shown: name, edit: renaming });
  const select = make("select", { ...properties, onchange: () => edit([renaming(select.value)]) });
  select.refresh = () => {
    const free = Object.entries(offeredFor(field)).filter(([own]) => own === name() || !namesAt(holder).includes(own));
    showChoices(select, free.some(([own]) => own === name()) ? free : [[name(), name()], ...free], name());
  };
  return select;
}

function map(field, key) {
  const noun = field.item_name ?? "item", count = namesAt(key).length;
  const card = (_, index) => {
    const own = [...key, index], box = nameBox(field, own, noun);
    const body = field.item.kind === "group" ? fieldsFor(field.item.fields, own)
      : [fieldFor({ label: "Value", help: field.help, ...field.item, entry: true }, own)];
    const element = block(own, box, removal(own, `${noun} ${index + 1}`, key), ...body);
    if (field.item.kind !== "group") element.removeAttribute("id"), element.querySelector(".problem").removeAttribute("id");
    element.classList.add("card");
    element.refresh = () => (box.refresh(), (element.label = `${noun} ${namesAt(key)[index]}`));
    return Object.assign(element, { key: own, field: field.item });
  };
  const addition = () => {
    const name = Object.keys(offeredFor(field) ?? {}).find((own) => !namesAt(key).includes(own)) ?? freeName(noun, namesAt(key));
    return [{ key: [...key, name], value: field.item.kind === "group" ? {} : "" }];
  };
  return block(key, field.label, button(key, "add", "Add", `Add ${noun}`, addition, () => [...key, count]), ...namesAt(key).map(card));
}

function rules(field, key) {
  const plain = (name) => String(name).toLowerCase().replace(/[\s_]+/g, "-");
  const chosen = () => (Array.isArray(valueAt(key)) ? valueAt(key) : field.default);
  const own = () => chosen().filter((name) => !field.choices.some(([id]) => id === plain(name)));
  const boxes = field.choices.map(([id]) => make("input", {
    type: "checkbox", id: idOf([...key, id]),
    onchange: ({ target }) => edit([{ key, value: target.checked ? [...chosen(), id] : chosen().filter((name) => plain(name) !== id) }]),
  }));
  const listed = (text) => text.split(",").map((name) => name.trim()).filter(Boolean);
  const files = textBox("input", { id: idOf(key), placeholder: "office.yaml" }, {
    shown: () => own().join(", "),
    edit: (text) => ({ key, value: [...chosen().filter((name) => !own().includes(name)), ...listed(text)] }),
  });
  const element = block(key, field.label, null,
    ...field.choices.map(([, title, edition], index) => make("label", { class: "tick", title: edition }, boxes[index], title)),
    make("div", { class: "row text" }, make("label", { for: files.id }, "Your own rule files"), files));
  element.refresh = () => {
    boxes.forEach((box, index) => (box.checked = chosen().map(plain).includes(field.choices[index][0])));
    files.refresh();
  };
  return element;
}

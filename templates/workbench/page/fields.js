// One field of a form, of whatever kind the server says that it is.

import { make } from "./dom.js";
import { edit, flush, newGesture, state, type } from "./project.js";

export const idOf = (key, part = "field") => `${part}:${JSON.stringify(key)}`;
const isAuto = (value) => typeof value === "string" && value.trim().toLowerCase() === "auto";
const isBlock = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const inline = (value) =>
  Array.isArray(value) ? `[${value.map(inline).join(", ")}]`
  : isBlock(value) ? `{${Object.entries(value).map(([name, item]) => `${name}: ${inline(item)}`).join(", ")}}`
  : value ?? "";

/** The value at a key. A mapping comes as pairs of name and value. */
export const valueAt = (key) =>
  key.reduce((held, step) =>
    Array.isArray(held) && typeof step === "string" ? held.find((pair) => pair?.[0] === step)?.[1] : held?.[step], state.values);

/** What sizing adopted, by the id of its field, and the names that a new entry may have. */
export const known = { sized: new Map(), rules: {} };

/** What decides which elements a field has, as against what they hold. */
export function shapeOf(field, value) {
  if (field.kind === "group") {
    return isBlock(value) || !field.optional ? field.fields.map((own) => shapeOf(own, value?.[own.name])) : typeof value;
  }
  const items = Array.isArray(value) ? value : [];
  if (field.kind === "list") return items.map((item) => shapeOf(field.item, item));
  return field.kind === "map" ? items.map(([name, item]) => [name, shapeOf(field.item, item)]) : 0;
}

export function fieldFor(field, key) {
  const element = { group, list, map, rules, choice }[field.kind]?.(field, key) ?? typed(field, key);
  return Object.assign(element, { key, help: field.help, label: field.label });
}

export function fieldsFor(fields, key) {
  const stated = (field) => valueAt([...key, field.name]) != null;
  const used = fields.filter((field) => !field.unused || stated(field));
  const few = used.length < 4 && key.length > 0;
  const rare = used.filter((field) => !(few || field.usual || stated(field)));
  const made = (field) => fieldFor(field, [...key, field.name]);
  const fold = rare.length > 0 && make("details", { id: idOf([...key, fields[0].name], "more") },
    make("summary", {}, `More: ${rare.map((field) => field.label.split(",")[0].toLowerCase()).join(", ")}`), rare.map(made));
  const plain = (field) => !["group", "list", "map"].includes(field.kind);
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

function textBox(field, key, toValue) {
  let gesture;
  return make(field.wide ? "textarea" : "input", {
    id: idOf(key), placeholder: field.default, autocomplete: "off", spellcheck: "false", "aria-required": String(!!field.required),
    onfocus: () => (gesture = null),
    oninput: ({ target }) => type({ key, value: toValue(target.value.trim()), nested: !!field.nested }, (gesture ??= newGesture())),
    onchange: () => (flush(), (gesture = null)),
  });
}

function typed(field, key) {
  const box = textBox(field, key, (text) => text.replace(/\s*\n\s*/g, " ") || (field.entry ? "" : null));
  const sized = () => known.sized.get(box.id);
  const auto = field.sizable && make("input", {
    type: "checkbox", id: idOf(key, "auto"), role: "switch", "aria-label": `Size automatically: ${field.label}`,
    onchange: () => edit([{ key, value: auto.checked ? "auto" : sized()?.text ?? null }]),
  });
  const element = row(field, key, box, field.kind === "number" && !field.wide && make("span", { class: "unit" }, field.unit),
    auto && make("label", { class: "auto" }, auto, "auto"));
  element.refresh = (leaveTyping) => {
    const value = inline(valueAt(key)), sizing = isAuto(value) && !!auto;
    if (auto) auto.checked = sizing;
    if (!(leaveTyping && box === document.activeElement && box.value.trim() !== "" && !box.classList.contains("sized"))) {
      const text = sizing ? "" : value;
      if (box.value !== text) box.value = text;
    }
    box.classList.toggle("sized", sizing);
    box.placeholder = sizing ? sized()?.text ?? "auto" : field.default ?? "";
    element.classList.toggle("own-unit", !!field.unit && /\d *[^\d\s.,eE+\-[\]]|[a-df-z]/i.test(sizing ? sized()?.text ?? "" : value));
    element.more = sized() && sizing ? sized().why : "";
  };
  return element;
}

function choice(field, key) {
  const select = make("select", { id: idOf(key), onchange: () => edit([{ key, value: select.value || null }]) },
    !field.default && make("option", { value: "" }, field.required ? "Choose…" : "Not stated"),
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
  const named = field.item.fields?.some((own) => own.name === "name");
  const fresh = () => (named ? { name: freeName(noun, itemsAt(key).map((item) => item?.name)) } : {});
  const card = (_, index) => {
    const own = [...key, index], name = `${noun} ${index + 1}`;
    const up = index > 0 && button(own, "raise", "Move up", `Move ${name} up`, () => [{ key: own, action: "raise" }], () => [...key, index - 1]);
    const element = block(own, name[0].toUpperCase() + name.slice(1), [up, removal(own, name, key)], ...fieldsFor(field.item.fields, own));
    element.classList.add("card");
    return Object.assign(element, { key: own, label: name });
  };
  const add = button(key, "add", "Add", `Add a ${noun}`, () => [{ key: [...key, count], value: fresh() }], () => [...key, count]);
  return block(key, field.label, add, ...itemsAt(key).map(card));
}

function map(field, key) {
  const noun = field.item_name ?? "item", names = itemsAt(key).map(([name]) => name);
  const offered = () => ({ overrides: Object.keys(known.rules), aquifers: itemsAt(["layers"]).map((layer) => layer?.name),
    drops: itemsAt(["points"]).map(([name]) => name) })[field.name] ?? field.names;
  const choices = make("datalist", { id: idOf(key, "names") });
  const card = (name) => {
    const own = [...key, name];
    const box = make("input", {
      id: idOf(own, "name"), value: name, list: choices.id, "aria-label": `Name of the ${noun}`, autocomplete: "off",
      onfocus: () => choices.replaceChildren(...offered().map((value) => make("option", { value }, known.rules[value] ?? ""))),
      onchange: async () => {
        const value = box.value.trim();
        if (await edit([{ key: own, action: "rename", value }])) dispatchEvent(new CustomEvent("reveal", { detail: [...key, value] }));
        else box.value = name;
      },
    });
    const body = field.item.kind === "group" ? fieldsFor(field.item.fields, own)
      : [fieldFor({ label: "Value", help: field.help, ...field.item, entry: true }, own)];
    const element = block(own, box, removal(own, `${noun} ${name}`, key), ...body);
    if (field.item.kind !== "group") element.removeAttribute("id"), element.querySelector(".problem").remove();
    element.classList.add("card");
    return Object.assign(element, { key: own, label: `${noun} ${name}` });
  };
  let added;
  const addition = () => {
    added = offered().find((name) => !names.includes(name)) ?? freeName(noun, names);
    return [{ key: [...key, added], value: field.item.kind === "group" ? {} : "" }];
  };
  return block(key, field.label, button(key, "add", "Add", `Add ${noun}`, addition, () => [...key, added]), choices, ...names.map(card));
}

function rules(field, key) {
  const plain = (name) => String(name).toLowerCase().replace(/[\s_]+/g, "-");
  const chosen = () => (Array.isArray(valueAt(key)) ? valueAt(key) : field.default);
  const own = () => chosen().filter((name) => !field.choices.some(([id]) => id === plain(name)));
  const boxes = field.choices.map(([id]) => make("input", {
    type: "checkbox", id: idOf([...key, id]),
    onchange: ({ target }) => edit([{ key, value: target.checked ? [...chosen(), id] : chosen().filter((name) => plain(name) !== id) }]),
  }));
  const files = make("input", {
    id: idOf(key), placeholder: "office.yaml", autocomplete: "off",
    onchange: () => edit([{ key, value: [...chosen().filter((name) => !own().includes(name)),
      ...files.value.split(",").map((name) => name.trim()).filter(Boolean)] }]),
  });
  const element = block(key, field.label, null,
    ...field.choices.map(([, title, edition], index) => make("label", { class: "tick", title: edition }, boxes[index], title)),
    make("div", { class: "row text" }, make("label", { for: files.id }, "Your own rule files"), files));
  element.refresh = (leaveTyping) => {
    boxes.forEach((box, index) => (box.checked = chosen().map(plain).includes(field.choices[index][0])));
    if (!(leaveTyping && files === document.activeElement)) files.value = own().join(", ");
  };
  return element;
}

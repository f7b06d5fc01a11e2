// Making and replacing elements. A string is always set as text.

export const byId = (id) => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat().filter((child) => child || child === 0));
  return element;
}

/** Change what a holder shows, and keep the focus, the open folds and the scroll where they were. */
export function keepingPlace(holder, change) {
  const active = holder.contains(document.activeElement) ? document.activeElement : null;
  const caret = active?.selectionStart == null ? null : [active.selectionStart, active.selectionEnd];
  const open = [...holder.querySelectorAll("details[open]")].map((fold) => fold.id);
  const scrolls = () => holder.querySelector(".scrolls"), top = scrolls()?.scrollTop;
  change();
  for (const id of open) byId(id)?.setAttribute("open", "");
  if (top && scrolls()) scrolls().scrollTop = top;
  if (active && !active.isConnected) {
    const again = byId(active.id) ?? holder.closest("[tabindex]");
    again?.focus({ preventScroll: true });
    if (caret) again?.setSelectionRange?.(...caret);
  }
}

/** For markup from the server, whose templates have escaped the user's text. */
export function showMarkup(holder, markup) {
  if (holder.markup !== markup) keepingPlace(holder, () => (holder.innerHTML = holder.markup = markup));
}

export function showChoices(select, choices, chosen) {
  const listed = JSON.stringify(choices);
  if (select.listed !== listed) select.replaceChildren(...choices.map(([value, text]) => make("option", { value }, text)));
  select.listed = listed;
  if (choices.some(([value]) => value === chosen)) select.value = chosen;
}

/** A row of tabs, which the arrow keys move along. */
export function showTabs(holder, names, chosen, choose) {
  const tab = (name, index) =>
    make("button", {
      id: `${holder.id}-${name}`, role: "tab", "aria-selected": String(name === chosen), tabindex: name === chosen ? 0 : -1,
      onclick: () => choose(name),
      onkeydown: (event) => {
        const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
        if (!step) return;
        const next = names.at((index + step) % names.length);
        byId(`${holder.id}-${next}`).focus();
        choose(next);
      },
    }, name);
  const listed = JSON.stringify([names, chosen]);
  if (holder.listed !== listed) keepingPlace(holder, () => holder.replaceChildren(...names.map(tab)));
  holder.listed = listed;
}

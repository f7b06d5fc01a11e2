// A box whose text goes to the project as it is typed, and is never retyped under the user's hands.

import { make } from "./dom.js";
import { flush, giveUpText, isWaiting, newGesture, settled, type } from "./project.js";

/** `shown` gives the text that the project has, and `edit` the edit for a text that is typed. */
export function textBox(tag, properties, { shown, edit }) {
  // `mine` is what the project made of the text in the box: unknown just after typing, and null if none was typed.
  let gesture = null, mine = null, start = "";
  const box = make(tag, { autocomplete: "off", spellcheck: "false", rows: tag === "textarea" && 1, ...properties });

  function answered(refusal) {
    const note = box.closest(".row:has(.problem), .block")?.querySelector(".problem"), inHand = box === document.activeElement;
    if (note && (box.refused || (refusal && inHand))) note.textContent = refusal;
    box.refused = !!refusal && inHand;
    if (refusal && !inHand) mine = null;
    return box.refused;
  }

  function typed() {
    mine = undefined;
    type(edit(box.value.trim()), (gesture ??= newGesture()), answered);
  }

  box.addEventListener("focus", () => ([gesture, start] = [null, box.value]));
  box.addEventListener("input", typed);
  box.addEventListener("change", () => (flush(), (gesture = null)));
  box.addEventListener("keydown", ({ key }) => key === "Escape" && box.value !== start && ((box.value = start), typed(), flush()));
  box.addEventListener("blur", () => settled().then(() => box.refused && (answered(""), (mine = null), giveUpText())));

  /** Show what the project has, unless that is the user's own typing. It says whether it is. */
  box.refresh = () => {
    if (mine === undefined && isWaiting()) return true;
    if (mine === undefined) mine = shown();
    if (mine === shown() && box === document.activeElement) return true;
    mine = null;
    if (box.value !== shown()) start = box.value = shown();
    return false;
  };
  return box;
}

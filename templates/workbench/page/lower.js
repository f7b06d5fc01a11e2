// The tabs under the drawing. A failure brings up its remedies, until the user chooses for themselves.

import { byId, showTabs } from "./dom.js";

const PANELS = { Working: "working", Remedies: "remedies", Chart: "chart" };
let wanted = null, failing = false;

function show() {
  const names = Object.keys(PANELS).filter((name) => failing || name !== "Remedies");
  const chosen = names.includes(wanted) ? wanted : failing ? "Remedies" : "Working";
  const focused = byId("remedies").contains(document.activeElement);
  showTabs(byId("lower-tabs"), names, chosen, chooseLower);
  for (const [name, id] of Object.entries(PANELS)) byId(id).hidden = name !== chosen;
  if (focused && chosen !== "Remedies") byId(`lower-tabs-${chosen}`).focus();
}

export function chooseLower(name) {
  wanted = name;
  show();
  if (name === "Chart") dispatchEvent(new Event("charted"));
}

addEventListener("shown", ({ detail }) => ((failing = detail.verdict === "fail"), show()));

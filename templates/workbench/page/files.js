// Starting, saving, downloading and verifying.

import { byId, make, showMarkup } from "./dom.js";
import { act, change, complain, settled, state } from "./project.js";
import { get, post, upload } from "./server.js";

export let errand = "";
const tell = (text) => dispatchEvent(new CustomEvent("notice", { detail: text }));

export async function showStart() {
  const { starters, examples, files, folder } = await get("start");
  const opens = (source, name) => ({ id: `${source}-${name}`, onclick: () => change(() => post("open", { source, name })) });
  const line = (source, name, text, note) => make("li", {}, make("button", { class: "link", ...opens(source, name) }, text), make("span", { class: "quiet" }, " ", note));
  byId("starters").replaceChildren(...starters.map(({ name, title }) =>
    make("button", opens("starter", name), make("img", { src: `static/${name}.svg`, alt: "" }), title)));
  byId("examples").replaceChildren(...examples.map(({ name, title, type }) => line("example", name, title, type.toLowerCase())));
  byId("files").replaceChildren(...files.map(({ name, kind }) => line("file", name, name, kind)), files.length ? "" : "There are none yet.");
  byId("folder").textContent = folder;
  byId("back").hidden = !state.file;
  if (state.file) tell(null);
  showBench(false);
  byId("starters").firstChild.focus();
}

export function showBench(shown) {
  byId("bench").hidden = !shown;
  byId("start").hidden = shown;
  document.body.classList.toggle("starting", !shown);
}

function askName() {
  byId("name").value = state.file;
  byId("naming-problem").textContent = "";
  byId("naming").showModal();
  byId("name").select();
}

export const save = () => (state.new ? askName() : act("save"));

async function during(doing, work) {
  if (errand) return tell("Wait for the last report, or stop it.");
  errand = doing;
  await settled();
  await work().catch(complain);
  errand = "";
}

const download = () => during("Making the PDF", async () => {
  if (!byId("problems").hidden && byId("mistake-0")) return tell("There is no report while there is a mistake. They are listed on the right.");
  const { file, headers } = await post("report");
  if (!file) return;
  const [name, warnings] = ["Name", "Warnings"].map((part) => decodeURIComponent(headers.get(`Seepcheck-${part}`) ?? ""));
  const href = URL.createObjectURL(file);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  tell(`${name} is among your downloads. ${state.unsaved ? "It holds changes that are not saved yet. " : ""}${warnings}`);
});

const verify = (file) => during(`Verifying ${file.name}`, async () => {
  const found = await upload("verify", file);
  if (found.cancelled) return;
  showMarkup(byId("findings"), found.html);
  byId("open-report").hidden = found.state === "altered";
  byId("open-report").onclick = () => (byId("verified").close(), openCopy(file));
  byId("verified").showModal();
});

const openCopy = (file) => change(() => upload("open", file));

function pick(accept, then) {
  Object.assign(byId("picker"), { accept, value: "", onchange: ({ target }) => target.files[0] && then(target.files[0]) }).click();
}

byId("new").onclick = () => showStart().catch(complain);
byId("back").onclick = () => (showBench(true), byId("new").focus());
byId("save").onclick = save;
byId("save-as").onclick = askName;
byId("download").onclick = download;
byId("verify").onclick = () => pick(".pdf", verify);
byId("browse").onclick = () => pick(".yaml,.yml,.json,.pdf", openCopy);
byId("naming").onsubmit = async (event) => {
  event.preventDefault();
  if (await act("save_as", byId("name").value, (error) => (byId("naming-problem").textContent = error.message))) byId("naming").close();
};
for (const button of document.querySelectorAll("dialog .close")) button.onclick = () => button.closest("dialog").close();
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  (/\.(ya?ml|json)$/i.test(file.name) ? openCopy : verify)(file);
});

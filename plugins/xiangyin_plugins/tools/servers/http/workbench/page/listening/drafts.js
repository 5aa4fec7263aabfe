// Drafting a dialect from a field table. The browser keeps the table and the draft.

import { ask } from "../common/api.js";
import { toBase64 } from "../common/bytes.js";
import { byId, download, make, relay, saying, table, tell, tellError, warning } from "../common/dom.js";
import { showError, untilStopped } from "../common/footer.js";
import * as menus from "../common/menus.js";
import { DRAFT, sittingOf, update } from "../common/sittings.js";
import * as store from "../common/store.js";
import { Refusal } from "../common/strings.js";

const MOST_BYTES = 3 << 20;
const MOST_ROWS = 300;
const FILES = ["table", "words", "spelling"];
const FIELDS = ["place", "tones", "spelling"];
const SPELLINGS = { "": "spellingDetect", ipa: "spellingIpa", cantonese: "jyutping", xiamen: "tailo", file: "spellingOwn" };
// Each file is { name, data }, read when it was chosen. `used` is what the last draft was given.
let form = { id: "form", files: {}, used: {} };
const chosenFiles = {}; // the same as Files, to see whether they have been edited since
let reading = Promise.resolve();
let learning = new AbortController();

/** Take a file as one of FILES. What one table was drafted with does not hold for the next. */
function take(kind, file) {
  const work = async () => {
    if (file.size > MOST_BYTES) throw new Refusal("tooLarge");
    const data = await file.arrayBuffer();
    if (kind === "table" && form.used.table !== file.name) clearUsed();
    form.files[kind] = { name: file.name, data };
    chosenFiles[kind] = file;
    tell(byId("draft-status"));
    await saveForm();
  };
  return (reading = reading.catch(() => {}).then(work));
}

function clearUsed() {
  for (const kind of FILES.filter((each) => form.files[each]?.name === form.used[each])) dropFile(kind);
  for (const id of FIELDS.filter((each) => byId(each).value.trim() === form.used.fields?.[each])) byId(id).value = "";
  form.used = {};
}

function dropFile(kind) {
  delete form.files[kind];
  delete chosenFiles[kind];
}

function saveForm() {
  for (const id of FIELDS) form[id] = byId(id).value.trim();
  showFiles();
  return store.put("tables", form);
}

function showFiles() {
  for (const kind of FILES) tell(byId(`${kind}-name`), form.files[kind] ? "plain" : "chooseFile", form.files[kind]?.name);
  byId("drop-words").hidden = !form.files.words;
  byId("spelling-field").hidden = byId("spelling").value !== "file";
}

async function learn() {
  learning.abort(); // The table that was given last is the one to learn.
  const own = (learning = new AbortController());
  const signal = AbortSignal.any([own.signal, untilStopped()]);
  await reading;
  if (!form.files.table) throw new Refusal("noTable");
  const pairs = (keys, valueOf) => Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
  form.used = { ...pairs(FILES, (kind) => form.files[kind]?.name), fields: pairs(FIELDS, (id) => byId(id).value.trim()) };
  await saveForm();
  await refuseEdited();
  tell(byId("draft-status"), "learning").className = "hint";
  await menus.ready();
  const { files, place, tones, spelling } = form;
  const name = [files.table.name.replace(/\.[^.]*$/, ""), place].filter(Boolean).join("-").replace(/[/\\]/g, "-").slice(0, 50) || "draft";
  const encode = (file) => (file ? toBase64(file.data) : "");
  const spelt = spelling === "file" ? { spelling_file: await encode(files.spelling) } : { spelling };
  const request = { name: `${name}-draft`, place, tones, ...spelt, table: await encode(files.table), words: await encode(files.words) };
  try {
    await keep(DRAFT + name, await ask("dialect", request, signal));
  } finally {
    if (learning === own) tell(byId("draft-status"));
  }
}

/** A browser cannot read a file again once it has changed. Drafting the old copy would mislead. */
async function refuseEdited() {
  for (const [kind, file] of Object.entries(chosenFiles)) {
    await file.slice(0, 1).arrayBuffer().catch(() => {
      byId(`${kind}-file`).click();
      throw new Refusal("edited", file.name);
    });
  }
}

/** The recordings and words of an earlier draft stay. What was worked out from that draft does not. */
async function keep(language, learned) {
  const isSame = sittingOf(language).learned?.draft === learned.draft;
  await update(language, { learned, ...(isSame ? {} : { tuned: null, prompts: null, doubts: null }) });
  menus.choose(language);
}

function fail(error) {
  if (error.name !== "AbortError") tellError(byId("draft-status"), error).className = "warning";
}

/** Show the chosen language's draft; or, if it has none, go on showing the last one. */
export function showDraft() {
  const last = byId("draft-result").dataset.language;
  const { language, learned } = [menus.chosen(), last].map(sittingOf).find((each) => each.learned) ?? {};
  byId("draft-result").dataset.language = language;
  if (!learned) return byId("draft-result").replaceChildren();
  const name = language.slice(DRAFT.length);
  const onclick = () => download(new Blob([learned.draft], { type: "text/yaml" }), `${name}.yaml`);
  byId("draft-result").replaceChildren(
    saying("h2", "draftOf", {}, name),
    ...learned.warnings.map(warning),
    make("ul", { className: "hint" }, ...learned.report.map((text) => relay(make("li"), text))),
    misses("misses", learned.misses),
    misses("irregular", learned.irregular),
    saying("p", "hearDraft", { className: "hint" }),
    make("div", { className: "buttons" }, saying("button", "getDraft", { type: "button", id: "get-draft", onclick })),
  );
}

function misses(caption, rows) {
  if (!rows.length) return "";
  const cells = rows.slice(0, MOST_ROWS).map((miss) => [miss.char, miss.said, miss.recorded.join(", "), String(miss.line)]);
  const summary = make("summary", {}, saying("span", caption), ` (${rows.length})`);
  return make("details", {}, summary, table(["character", "said", "recorded", "line"], cells));
}

byId("spelling").append(...Object.entries(SPELLINGS).map(([value, key]) => saying("option", key, { value })));
showFiles();
reading = store.getAll("tables").then(([saved]) => {
  form = saved ?? form;
  for (const id of FIELDS) byId(id).value = form[id] ?? "";
  showFiles();
}, showError);

for (const kind of FILES) {
  byId(`${kind}-file`).onchange = ({ target }) => {
    const [file] = target.files;
    const wasEdited = byId("draft-status").dataset.say === "edited";
    target.value = ""; // The same file can then be chosen again.
    if (file) take(kind, file).then(() => wasEdited && learn()).catch(fail);
  };
}
for (const id of FIELDS) byId(id).onchange = () => saveForm().catch(fail);
byId("drop-words").onclick = () => {
  dropFile("words");
  saveForm().catch(fail);
};
byId("draft-form").onsubmit = (event) => {
  event.preventDefault();
  reading = reading.catch(() => {}); // A file that was refused has been reported.
  learn().catch(fail);
};

// A file that is dropped anywhere but on a file's field is a table.
document.ondragover = (event) => {
  if (event.dataTransfer.types.includes("Files")) event.preventDefault();
};
document.ondrop = (event) => {
  const [file] = event.dataTransfer.files;
  if (!file || (event.target.type === "file" && event.target.id !== "table-file")) return;
  event.preventDefault();
  location.hash = "listen";
  byId("drafting").open = true;
  take("table", file);
  learn().catch(fail);
};

// Downloading the dialect as a package, and the recordings as a corpus.

import { wav } from "../common/bytes.js";
import { byId, download, saying } from "../common/dom.js";
import { action } from "../common/footer.js";
import { forgetSteps } from "../common/history.js";
import { choose, chosen, offered, titleOf } from "../common/menus.js";
import { DRAFT, fieldsFor, forget, sittingOf, tuningOf, update } from "../common/sittings.js";
import { Refusal, say } from "../common/strings.js";
import { fetchFile } from "../listening/downloads.js";
import { loadTakes } from "./takes.js";
import { zip } from "./zip.js";

const FIELDS = { name: byId("package-name"), title: byId("package-title"), credit: byId("credit") };
const NAME = /^[a-z][a-z0-9]*([_-][a-z0-9]+)*$/;

const about = () => Object.fromEntries(Object.entries(FIELDS).map(([key, { value }]) => [key, value.trim()]));

export async function show() {
  const sitting = sittingOf(chosen());
  const own = chosen().replace(DRAFT, "");
  const plain = own.toLowerCase().match(/[a-z0-9]+/g)?.join("-").slice(0, 30) ?? "dialect";
  const usual = { name: `my-${plain}`, title: offered.find(({ name }) => name === chosen())?.title ?? own, credit: "" };
  for (const [key, field] of Object.entries(FIELDS)) field.value = (sitting.about ?? usual)[key];
  const accepted = sitting.kept.filter((entry) => entry.isAccepted).length;
  byId("contents").replaceChildren(
    saying("li", sitting.learned ? "hasDraft" : "hasBase", {}, ...(sitting.learned ? [own] : titleOf(chosen()).slice(1))),
    saying("li", tuningOf(sitting) ? "hasTuning" : "hasNoTuning"),
    saying("li", "hasWords", {}, sitting.kept.length - accepted, accepted),
  );
  showCommands();
  byId("get-recordings").disabled = !(await loadTakes(chosen())).length;
}

function showCommands() {
  const { name } = about();
  const lines = [`python -m zipfile -e xiangyin-${name}.zip .`, `pip install ./xiangyin-${name}`];
  byId("commands").textContent = [...lines, `tts speak --lang ${name} "今天天气很好" -o out.wav`].join("\n");
}

for (const field of Object.values(FIELDS)) {
  field.oninput = action(() => {
    showCommands();
    return update(chosen(), { about: about() });
  });
}
byId("package-form").onsubmit = action(async () => {
  const fields = about();
  if (!NAME.test(fields.name)) throw new Refusal("badName");
  download(await fetchFile("workbench/package", { ...fieldsFor(chosen()), ...fields }), `xiangyin-${fields.name}.zip`);
});
byId("get-recordings").onclick = action(async () => {
  const takes = await loadTakes(chosen());
  const name = (index) => `${String(index + 1).padStart(3, "0")}.wav`;
  const index = new Blob(["file\ttext\n", ...takes.map(({ text }, place) => `${name(place)}\t${text}\n`)]);
  const files = takes.map(({ audio, sample_rate }, place) => [`recordings/${name(place)}`, wav(audio, sample_rate)]);
  download(await zip([["recordings/index.tsv", index], ...files]), "recordings.zip");
});
byId("forget").onclick = action(async () => {
  const language = chosen();
  if (!confirm(say("reallyForget", say(...titleOf(language))))) return;
  await forget(language);
  forgetSteps(language);
  choose(language.startsWith(DRAFT) ? offered[0].name : language);
});

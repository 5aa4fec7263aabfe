// Going through the words that most need a speaker, and the list of those that are kept.

import { ask, speakAll } from "../common/api.js";
import { byId, make, saying, table, tell } from "../common/dom.js";
import { action, showError, status } from "../common/footer.js";
import * as history from "../common/history.js";
import { chosen, voiceFields } from "../common/menus.js";
import { play } from "../common/player.js";
import { changes, fieldsFor, sittingOf, update } from "../common/sittings.js";
import { correct } from "../listening/editor.js";
import { words } from "../listening/tables.js";

let shown = null; // the present word's request, and its sentences once they have come

const sitting = () => sittingOf(chosen());
const doubt = () => sitting().doubts?.[sitting().place];
const entryOf = (word) => sitting().kept.find((each) => each.word === word);

export async function show() {
  showKept();
  byId("doubt").hidden = byId("no-doubt").hidden = true;
  if (!sitting().doubts) await findDoubts();
  await showDoubt();
}

async function findDoubts() {
  const language = chosen();
  status("findingDoubts");
  const { doubts } = await ask("workbench/doubts", fieldsFor(language));
  await update(language, { doubts: doubts.map(({ word, why }) => ({ word, why })), place: 0 });
  status();
}

async function showDoubt(aloud = false) {
  const { doubts, place } = sitting();
  if (!doubts) return; // Another language has been chosen meanwhile.
  byId("doubt").hidden = !doubt();
  byId("no-doubt").hidden = Boolean(doubt());
  tell(byId("no-doubt-why"), doubts.length ? "doubtsDone" : "noDoubts");
  byId("more-doubts").hidden = !doubts.length;
  if (!doubt()) return;
  const { word, why } = doubt();
  const entry = entryOf(word);
  tell(byId("doubt-count"), "doubtCount", place + 1, doubts.length);
  Object.assign(byId("reviewed"), { max: doubts.length, value: place });
  tell(byId("doubt-why"), entry ? (entry.isAccepted ? "why_accepted" : "why_corrected") : `why_${why}`);
  byId("previous-doubt").disabled = !place;
  const request = { input: word, ...voiceFields(), ...fieldsFor(chosen()) };
  const own = (shown = { request, clips: speakAll(request) });
  byId("doubt-word").inert = true;
  if (aloud) play(own.clips).catch(() => {}); // The next line reports it.
  const [{ analysis }] = await own.clips;
  if (shown !== own) return;
  byId("doubt-word").replaceChildren(words(analysis, (syllable) => edit(syllable).catch(showError)));
  byId("doubt-word").inert = false;
}

async function edit(syllable) {
  const language = chosen();
  const scope = doubt().why === "predicted" ? "character" : "word";
  const result = await correct(syllable, { ...shown.request, offset: syllable.offset }, { limit: "alone", scope });
  if (!result) return;
  await history.apply({ language, word: result.kept, entry: result.kept });
  await showDoubt(true);
}

async function reject() {
  const [{ analysis }] = await shown.clips;
  if (analysis.syllables.length === 1) await edit(analysis.syllables[0]);
  else tell(byId("doubt-why"), "chooseSyllable");
}

/** A predicted character is written down as it sounds. A listed word only needs to be named. */
async function accept() {
  const [language, { word, why }, { place }] = [chosen(), doubt(), sitting()];
  if (!entryOf(word)) {
    let entry = { word, readings: [] };
    if (why === "predicted") {
      const request = { ...shown.request, offset: 0 };
      const { present, scopes } = await ask("workbench/syllable", request);
      if (scopes.length) entry = (await ask("workbench/correction", { ...request, reading: present, scope: scopes.at(-1) })).kept;
    }
    await history.apply({ language, word: entry, entry: { ...entry, isAccepted: true } });
  }
  await move(place + 1, language);
}

async function move(place, language = chosen()) {
  await update(language, { place });
  showDoubt(true).catch(showError);
}

function showKept() {
  const { kept, language } = sitting();
  const row = (entry) => {
    const onclick = action(() => history.apply({ language, word: entry }).then(() => showDoubt()));
    return [
      make("span", { lang: "zh" }, entry.word),
      entry.readings.join(" "),
      saying("span", entry.isAccepted ? "accepted" : entry.pinyin ? "correctedCharacter" : "correctedWord"),
      saying("button", "remove", { type: "button", onclick }),
    ];
  };
  const rows = kept.toReversed().map(row);
  const hint = saying("p", "nothingKept", { className: "hint" });
  byId("kept").replaceChildren(rows.length ? table(["word", "reading", "state", ""], rows) : hint);
}

/** A second click must not answer for a word that has not been shown. */
const oneAtATime = (work) =>
  action(async () => {
    if (byId("doubt").ariaBusy === "true") return;
    byId("doubt").ariaBusy = "true";
    await shown.clips.then(work).finally(() => (byId("doubt").ariaBusy = "false"));
  });

byId("hear-doubt").onclick = action(() => showDoubt(true));
byId("accept").onclick = oneAtATime(accept);
byId("reject").onclick = action(reject);
byId("skip").onclick = action(() => move(sitting().place + 1));
byId("previous-doubt").onclick = action(() => move(sitting().place - 1));
byId("more-doubts").onclick = action(() => findDoubts().then(() => showDoubt()));
changes.addEventListener("change", () => byId("check-view").hidden || showKept());
history.undone.addEventListener("undo", ({ detail }) => {
  if (byId("check-view").hidden) return;
  const place = sitting().doubts?.findIndex(({ word }) => word === detail?.word) ?? -1;
  move(place < 0 ? sitting().place : place).catch(showError);
});

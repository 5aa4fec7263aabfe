// The text, and a pane for each language that is to speak it.

import { ask } from "../common/api.js";
import { byId, tell } from "../common/dom.js";
import { action, clearError, showError, status, untilStopped } from "../common/footer.js";
import * as history from "../common/history.js";
import * as menus from "../common/menus.js";
import { changes, DRAFT, fieldsFor, ORIGINAL, sittingOf, tuningOf } from "../common/sittings.js";
import { recall, remember } from "../common/store.js";
import { Refusal } from "../common/strings.js";
import { showDraft } from "./drafts.js";
import { correct } from "./editor.js";
import { follow, sharedStart } from "./offsets.js";
import { Pane } from "./pane.js";

let panes = [];
let filling = new AbortController();

function requestFor(language) {
  const settings = { speed: +byId("rate").value, dialect_words: byId("dialect-words").checked };
  return { input: byId("text").value, ...menus.voiceFields(), ...settings, ...fieldsFor(language) };
}

/** Fill every pane. One that fails leaves the other to go on. */
async function fill(optionsFor = () => ({}), requestOf = (pane) => requestFor(pane.language)) {
  filling.abort();
  filling = new AbortController();
  const signal = AbortSignal.any([filling.signal, untilStopped()]);
  const named = (pane) => (error) => {
    const isNamed = panes.length > 1 && error.name !== "AbortError" && !(error instanceof Refusal);
    showError(isNamed ? new Refusal("inPane", pane.node.querySelector("h2").textContent, { message: error.message }) : error);
    return false;
  };
  status("working");
  const filled = panes.map((pane) => pane.fill(requestOf(pane), signal, optionsFor(pane)).catch(named(pane)));
  if (!(await Promise.all(filled)).includes(false)) status("done");
}

async function speak(aloud) {
  status("working");
  await menus.ready();
  const languages = [menus.chosen(), menus.compared()].filter(Boolean);
  await limitPlainMarks(languages);
  panes = languages.map((language) => new Pane(language, { edit: attempt(edit), pin: attempt(pin) }));
  byId("panes").replaceChildren(...panes.map((pane) => pane.node));
  remember("spoken", true);
  if (aloud) panes[0].play();
  // On a phone, the form alone fills the screen.
  const isBelow = byId("panes").getBoundingClientRect().top > innerHeight - 150;
  await fill((pane) => (aloud && isBelow && pane === panes[0] ? { begun: () => pane.node.scrollIntoView() } : {}));
}

/** A reading that was picked in Mandarin is written plainly, until another language reads the text. */
async function limitPlainMarks(languages) {
  const { language, readings } = recall("plain", {});
  if (!language || languages.every((each) => each.replace(ORIGINAL, "") === language)) return;
  const input = byId("text").value;
  const { text } = await ask("workbench/marks", { input, language, readings });
  if (input === byId("text").value) history.reword(text);
  remember("plain", {});
}

async function edit(pane, sentence, syllable) {
  const { language } = pane;
  const text = byId("text").value;
  const moved = follow(syllable.offset, sentence.input, text);
  const offset = moved ?? syllable.offset;
  const nth = sentence.analysis.syllables.filter((each) => each.offset === syllable.offset).indexOf(syllable);
  const place = { input: moved === null ? sentence.input : text, offset, nth, is_compared: panes.length > 1 };
  const request = { ...requestFor(language), dialect_words: pane.request.dialect_words, ...place };
  const limit = language.startsWith(ORIGINAL) ? "original" : moved === null ? "edited" : "";
  const result = await correct(syllable, request, { limit });
  if (!result) return;
  clearError();
  const { kept, reading } = result;
  await history.apply({ text: limit ? text : result.text, language, word: kept, entry: kept });
  if (result.is_plain && reading) {
    const earlier = recall("plain", {}).readings ?? [];
    remember("plain", { language, readings: [...new Set([...earlier, reading])].slice(-1000) });
  }
  // A mark that is divided or removed before the syllable moves it.
  const spot = Math.min(offset, sharedStart(request.input, result.text));
  const shown = (fresh) => byId("editor").open || fresh.focus(offset);
  await fill((each) => (each === pane && !limit ? { spot, shown } : {}));
}

async function pin(pane, sentence, first, { source, count }) {
  const { pins = {}, lengths = {} } = pane.request;
  const apart = Object.keys(pins).filter((start) => +start >= first + count || +start + lengths[start] <= first);
  const keep = (table) => Object.fromEntries(apart.map((start) => [start, table[start]]));
  const request = { ...pane.request, pins: { ...keep(pins), [first]: source }, lengths: { ...keep(lengths), [first]: count } };
  const row = [...sentence.node.querySelectorAll("td select")].indexOf(document.activeElement);
  const shown = (fresh) => fresh.node.querySelectorAll("td select")[row]?.focus();
  await fill(
    (each) => (each === pane ? { spot: sentence.offset, shown } : {}),
    (each) => (each === pane ? request : (each.request ?? requestFor(each.language))),
  );
}

const attempt = (work) => (...given) => work(...given).catch(showError);

function showChanges() {
  const sitting = sittingOf(menus.chosen());
  const parts = [tuningOf(sitting) && "Tuning", sitting.kept.length && "Words"].filter(Boolean);
  tell(byId("changed"), parts.length ? `with${parts.join("And")}` : "", sitting.kept.length);
}

/** Called when the view is opened, and when the language changes in it. */
export async function show() {
  showChanges();
  showDraft();
  const isStale = (pane) => Object.entries(fieldsFor(pane.language)).some(([k, v]) => JSON.stringify(v) !== JSON.stringify(pane.request?.[k]));
  if (!byId("text").value.trim()) return;
  const isGone = ({ language }) => language.includes(DRAFT) && !fieldsFor(language).draft;
  if (panes.length ? panes.some(isGone) : recall("spoken", false)) await speak(false);
  else if (panes.some((pane) => pane.request && isStale(pane))) await fill();
}

export const shortcut = () => byId("form").requestSubmit();

function showRate() {
  byId("rate-shown").textContent = byId("rate").ariaValueText = `${(+byId("rate").value).toFixed(1)}×`;
}

byId("form").onsubmit = action(() => speak(true));
byId("rate").oninput = showRate;
changes.addEventListener("change", showChanges);
history.undone.addEventListener("undo", () => panes.length && !byId("listen-view").hidden && fill());
showRate();

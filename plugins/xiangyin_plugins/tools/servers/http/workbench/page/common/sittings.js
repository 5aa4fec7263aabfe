// What has been done to each language: its draft, its tuning and its kept words.
// The server holds none of it, so each request brings it along.

import * as store from "./store.js";

export const DRAFT = "draft:"; // before a table's name, for the language that is drafted from it
export const ORIGINAL = "original:"; // before a language, for it as it was

const sittings = new Map();
const otherTabs = new BroadcastChannel("sittings");
export const changes = new EventTarget(); // fires "change"

async function load() {
  const all = await store.getAll("sittings");
  sittings.clear();
  for (const sitting of all) sittings.set(sitting.language, sitting);
}

export const sittingOf = (language) => ({ language, kept: [], ...sittings.get(language) });

export const drafts = () => [...sittings.values()].filter((sitting) => sitting.learned);

export const tuningOf = ({ tuned, isTuningOff }) => (tuned?.isChanged && !isTuningOff ? tuned.tuning : "");

/** What a request needs, beside the text, to speak this language. */
export function fieldsFor(language) {
  const isOriginal = language.startsWith(ORIGINAL);
  const sitting = sittingOf(isOriginal ? language.slice(ORIGINAL.length) : language);
  const base = sitting.learned ? { draft: sitting.learned.draft } : { language: sitting.language };
  return { ...base, tuning: isOriginal ? "" : tuningOf(sitting), kept: isOriginal ? [] : sitting.kept };
}

export async function update(language, fields) {
  sittings.set(language, { ...sittingOf(language), ...fields });
  await store.put("sittings", sittings.get(language));
  navigator.storage?.persist?.(); // Else the browser may clear it when the disk is full.
  announce();
}

export const isSameWord = (a, b) => a.word === b.word && (a.pinyin ?? "") === (b.pinyin ?? "");

export const findKept = (language, word) => sittingOf(language).kept.find((each) => isSameWord(each, word));

/** Put an entry in the place of a word's; with none, remove that. */
export function setKept(language, word, entry) {
  const others = sittingOf(language).kept.filter((each) => !isSameWord(each, word));
  return update(language, { kept: entry ? [...others, entry] : others });
}

export async function forget(language) {
  await store.remove("takes", store.takesOf(language));
  await store.remove("sittings", language);
  sittings.delete(language);
  announce();
}

function announce() {
  changes.dispatchEvent(new Event("change"));
  otherTabs.postMessage(null);
}

export const loaded = load();
otherTabs.onmessage = () => load().then(() => changes.dispatchEvent(new Event("change")));

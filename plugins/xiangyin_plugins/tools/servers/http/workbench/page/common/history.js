// Applies corrections, and undoes them.

import { byId } from "./dom.js";
import { findKept, setKept } from "./sittings.js";
import { recall, remember } from "./store.js";

const MOST = 30;
const steps = recall("undo", []);
export const undone = new EventTarget(); // fires "undo"

/** Put the same text in other words. The last correction can still be undone. */
export function reword(text) {
  if (steps.at(-1)?.after === byId("text").value) steps.at(-1).after = text;
  setText(text);
  save();
}

function setText(text) {
  byId("text").value = text;
  remember("text", text);
}

/** Change the `text`, or a language's entry for a `word`, or both. No `entry` removes the word's. */
export async function apply({ text, language, word, entry }) {
  const before = byId("text").value;
  const step = word ? { language, word, entry: findKept(language, word) } : {};
  if (text !== undefined && text !== before) {
    Object.assign(step, { before, after: text });
    setText(text);
  }
  if (word) await setKept(language, word, entry);
  if (word || step.after) steps.push(step);
  save();
}

export async function undo() {
  const { before, after, language, word, entry } = steps.pop();
  if (after === byId("text").value) setText(before);
  if (word) await setKept(language, word, entry);
  save();
  undone.dispatchEvent(new CustomEvent("undo", { detail: word }));
}

export function forgetSteps(language) {
  steps.splice(0, steps.length, ...steps.filter((step) => step.language !== language));
  save();
}

/** What was typed since a mark was written is never thrown away, so that mark cannot be undone. */
function save() {
  while (steps.length && !steps.at(-1).word && steps.at(-1).after !== byId("text").value) steps.pop();
  steps.splice(0, steps.length - MOST);
  byId("undo").hidden = !steps.length;
  remember("undo", steps);
}

byId("text").value = recall("text", byId("text").value);
byId("text").addEventListener("input", ({ target }) => {
  remember("text", target.value);
  save();
});
byId("undo").hidden = !steps.length;

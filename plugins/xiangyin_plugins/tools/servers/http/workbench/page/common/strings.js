// The page's words, in English or Chinese. They are in ../words/.
//
// A node follows a change of language if it has data-say (a key, with data-values), data-label
// (the same for its accessible name) or data-message (what the server said).

import { Phrasebook } from "./phrasebook.js";

const load = async (name) => (await fetch(new URL(`../words/${name}.json`, import.meta.url))).json();
const [en, zh, ...books] = await Promise.all(["page.en", "page.zh", "server.en", "server.zh"].map(load));
const STRINGS = { en, zh };
const MESSAGES = { en: new Phrasebook(books[0]), zh: new Phrasebook(books[1]) };

let tongue = (localStorage.getItem("tongue") ?? navigator.language).startsWith("zh") ? "zh" : "en";

/** A value may itself be `{ message }`, `{ key }` or `{ en, zh }`. */
export function say(key, ...values) {
  const word = (value) => (value?.message ? explain(value.message) : value?.key ? say(value.key) : (value?.[tongue] ?? value));
  return (STRINGS[tongue][key] ?? explain(key)).replace(/\{(\d)\}/g, (_, index) => word(values[index]));
}

/** A message of the server's, which is English and names flags, in the page's terms. */
export const explain = (message) => MESSAGES[tongue].translate(message);

export function translate(root = document) {
  document.documentElement.lang = tongue;
  for (const node of root.querySelectorAll("[data-say]")) {
    node.textContent = say(node.dataset.say, ...JSON.parse(node.dataset.values ?? "[]"));
  }
  for (const node of root.querySelectorAll("[data-message]")) node.textContent = explain(node.dataset.message);
  for (const node of root.querySelectorAll("[data-label]")) node.ariaLabel = say(node.dataset.label);
}

export function switchTongue() {
  tongue = tongue === "zh" ? "en" : "zh";
  localStorage.setItem("tongue", tongue);
  translate();
}

/** An error in the page's own words. */
export class Refusal extends Error {
  constructor(key, ...values) {
    super(key);
    Object.assign(this, { key, values });
  }
}

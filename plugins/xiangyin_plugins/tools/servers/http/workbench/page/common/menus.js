// The menus of languages and voices, and the other settings, which a reload keeps.

import { ask } from "./api.js";
import { byId, make, relay, saying } from "./dom.js";
import * as sittings from "./sittings.js";
import { recall, remember } from "./store.js";

const SETTINGS = ["language", "compare", "voice", "backend", "rate", "dialect-words", "hands-free"];
const BEFORE = "before"; // in "Compare with", the chosen language without the user's changes
const settings = recall("settings", {});
export let offered = []; // the server's languages
let voices = [];
let filling = null;

export const chosen = () => byId("language").value;

export function compared() {
  const { value } = byId("compare");
  return value === BEFORE ? sittings.ORIGINAL + chosen() : value;
}

/** The key and values that name a language. */
export function titleOf(language) {
  if (language.startsWith(sittings.ORIGINAL)) return ["original"];
  if (language.startsWith(sittings.DRAFT)) return ["draftOf", language.slice(sittings.DRAFT.length)];
  const title = offered.find(({ name }) => name === language)?.title ?? language;
  return ["titled", title, /\((\p{Script=Han}+)\)$/u.exec(title)?.[1] ?? { message: title }];
}

/** The fields of a request that say who speaks how. */
export const voiceFields = () => ({ voice: byId("voice").value, backend: byId("backend").value });

/** Resolves once the menus are filled. After a failure, the next call tries again. */
export const ready = () =>
  (filling ??= fill().catch((error) => {
    filling = null;
    throw error;
  }));

export function choose(language) {
  fillLanguages();
  byId("language").value = language;
  byId("language").dispatchEvent(new Event("change"));
}

async function fill() {
  offered = (await ask("v1/languages")).data;
  voices = (await ask("v1/voices")).data;
  await sittings.loaded;
  fillLanguages();
  setOptions("voice", voices.map(({ name }) => named(name)));
  fillBackends();
}

const named = (name) => relay(make("option", { value: name }), name);

function fillLanguages() {
  const names = [...offered.map(({ name }) => name), ...sittings.drafts().map(({ language }) => language)];
  const option = (value, [key, ...values] = titleOf(value)) => saying("option", key, { value }, ...values);
  setOptions("language", names.map((name) => option(name)), offered.find((each) => each.default)?.name);
  setOptions("compare", [option("", ["nothing"]), option(BEFORE, ["original"]), ...names.map((name) => option(name))]);
}

function fillBackends() {
  setOptions("backend", voices[byId("voice").selectedIndex].backends.map(named));
}

function setOptions(id, options, usual = options[0].value) {
  byId(id).replaceChildren(...options);
  byId(id).value = options.some(({ value }) => value === settings[id]) ? settings[id] : usual;
}

for (const field of SETTINGS.map(byId)) {
  const property = field.type === "checkbox" ? "checked" : "value";
  field[property] = settings[field.id] ?? field[property];
  field.addEventListener("change", () => {
    settings[field.id] = field[property];
    remember("settings", settings);
  });
}
byId("voice").addEventListener("change", () => {
  delete settings.backend; // Each voice starts with the backend that suits it best.
  fillBackends();
});
sittings.changes.addEventListener("change", () => {
  const listed = byId("language").options.length - offered.length;
  if (offered.length && listed !== sittings.drafts().length) fillLanguages();
});

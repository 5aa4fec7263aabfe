// Recording the script, prompt by prompt.

import { ask } from "../common/api.js";
import { byId, make, tell } from "../common/dom.js";
import { action, showError } from "../common/footer.js";
import { chosen } from "../common/menus.js";
import { silence } from "../common/player.js";
import { fieldsFor, sittingOf, update } from "../common/sittings.js";
import { Refusal } from "../common/strings.js";
import { compare } from "./compared.js";
import { Microphone, readFile } from "./microphone.js";
import { loadTakes, removeTake, saveTake } from "./takes.js";

const WORD = 4; // characters; in anything longer, a speaker may pause
const PAUSE = { word: 0.7, sentence: 1.5 }; // seconds of silence that end a take
const LONGEST_PROMPT = 100; // characters
let language = null;
let prompts = [];
let takes = [];
let index = 0;
let live = null; // while the microphone is open, what stops it
let skipping = null; // and what passes over the present prompt

const takeOf = (text) => takes.find((take) => take.text === text);

export const stop = () => live?.abort();

export const shortcut = () => byId("take").click();

export async function show() {
  const wanted = chosen();
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  tell(byId("privacy"), isLocal ? "privacyLocal" : "privacyRemote", location.host);
  if (wanted !== language) index = -1;
  language = wanted;
  prompts = [];
  showPrompt();
  tell(byId("verdict"), "findingPrompts");
  try {
    if (!sittingOf(wanted).prompts) {
      const listed = await ask("workbench/prompts", fieldsFor(wanted));
      await update(wanted, { prompts: listed.prompts.map(({ text }) => text) });
    }
  } finally {
    const loaded = await loadTakes(wanted);
    if (language === wanted) {
      takes = loaded;
      listPrompts();
      const last = prompts.findLastIndex(takeOf);
      go(prompts[index] ? index : Math.max(findUnrecorded(last + 1), findUnrecorded(), 0));
    }
  }
}

function listPrompts() {
  const { prompts: script, ownPrompts } = sittingOf(language);
  prompts = [...new Set([...(script ?? []), ...(ownPrompts ?? []), ...takes.map(({ text }) => text)])];
}

/** The first prompt from a place on that has no take, or -1. One that was skipped does not come again. */
const findUnrecorded = (from = 0) => prompts.findIndex((text, place) => place >= from && !takeOf(text));

function go(place) {
  index = place;
  showPrompt();
  const take = takeOf(prompts[index]);
  showVerdict(take?.verdict ?? (prompts.length ? "ready" : ""));
  if (take) compare(byId("take-compared"), take, takes, { ours: fieldsFor(language) }).catch(showError);
}

function showPrompt() {
  const text = prompts[index] ?? "";
  byId("prompt").textContent = text;
  byId("prompt").classList.toggle("long", Array.from(text).length > WORD);
  tell(byId("prompt-count"), text && "promptCount", index + 1, prompts.length, takes.length);
  Object.assign(byId("recorded"), { max: prompts.length || 1, value: text ? takes.length : 0 });
  tell(byId("take"), live ? "finishTake" : takeOf(text) ? "retake" : "startTake").disabled = !text;
  byId("booth").classList.toggle("live", Boolean(live));
  byId("previous-prompt").disabled = live || index <= 0;
  tell(byId("next-prompt"), live ? "skipPrompt" : "next").disabled = index >= prompts.length - 1;
  byId("drop-take").disabled = live || !(takeOf(text) || sittingOf(language).ownPrompts?.includes(text));
  byId("take-file").disabled = live || !text;
  byId("take-compared").replaceChildren();
  byId("prompts").replaceChildren(...prompts.map(chip));
  const current = byId("prompts").children[index];
  if (current) byId("prompts").scrollTop = current.offsetTop - 2 * current.offsetHeight;
}

function chip(text, place) {
  const { verdict } = takeOf(text) ?? {};
  const onclick = () => {
    go(place);
    byId("take").focus();
  };
  const className = verdict ? (verdict === "good" ? "good" : "flawed") : "";
  return make("button", { type: "button", className, disabled: live, ariaCurrent: place === index || null, onclick }, text);
}

function showVerdict(verdict, ...values) {
  const kind = ["good", "allDone"].includes(verdict) ? "good" : ["ready", "listening"].includes(verdict) ? "" : "flawed";
  tell(byId("verdict"), verdict && `take_${verdict}`, ...values).dataset.kind = kind;
}

/** Store a take, and return the verdict to show. A flawed one never replaces a good one. */
async function keep(owner, text, take) {
  if (!take) return "silent";
  const isCurrent = owner === language;
  if (take.verdict !== "good" && isCurrent && takeOf(text)?.verdict === "good") return "keptEarlier";
  const saved = await saveTake(owner, text, take);
  if (isCurrent) takes = [...takes.filter((each) => each.text !== text), saved];
  return take.verdict;
}

/** Record this prompt; and hands-free, each later one that lacks a take, while the takes are good. */
async function record() {
  const [owner, microphone, { signal }] = [language, new Microphone(), (live = new AbortController())];
  const goesOn = takeOf(prompts[index])?.verdict !== "good"; // To retake a good one is to want just that.
  let [verdict, take] = ["ready", null];
  silence();
  try {
    showPrompt();
    await microphone.open();
    for (let next = index; next >= 0 && !signal.aborted; ) {
      const text = prompts[(index = next)];
      showPrompt();
      showVerdict("listening");
      const pause = Array.from(text).length > WORD ? PAUSE.sentence : PAUSE.word;
      skipping = new AbortController();
      take = await microphone.record(pause, AbortSignal.any([signal, skipping.signal]), (level) => (byId("level").value = level));
      if (skipping.signal.aborted) {
        [verdict, next] = ["ready", findUnrecorded(index + 1)];
        continue;
      }
      verdict = !take && signal.aborted ? "ready" : await keep(owner, text, take);
      next = verdict === "good" && goesOn && byId("hands-free").checked ? findUnrecorded(index) : -1;
    }
  } finally {
    microphone.close();
    live = null;
    byId("level").value = -60;
    go(index);
  }
  if (verdict === "good" && (findUnrecorded() < 0 || index === prompts.length - 1)) verdict = "allDone";
  if (verdict !== "ready" && owner === language) showVerdict(verdict, { key: `take_${take?.verdict}` });
}

byId("take").onclick = action(() => (live ? stop() : record()));
byId("previous-prompt").onclick = () => go(index - 1);
byId("next-prompt").onclick = () => (live ? skipping?.abort() : go(index + 1));
byId("take-file").onchange = action(async ({ target }) => {
  const [[file], owner, text] = [target.files, language, prompts[index]];
  target.value = "";
  const take = await readFile(file);
  const verdict = await keep(owner, text, take);
  go(index);
  showVerdict(verdict, { key: `take_${take?.verdict}` });
});
byId("drop-take").onclick = action(async () => {
  const [text, take] = [prompts[index], takeOf(prompts[index])];
  if (take) await removeTake(take);
  else await update(language, { ownPrompts: sittingOf(language).ownPrompts.filter((each) => each !== text) });
  takes = takes.filter((each) => each !== take);
  listPrompts();
  go(Math.min(index, prompts.length - 1));
});
byId("own-prompts").onsubmit = action(async () => {
  const lines = byId("own-lines").value.split("\n").map((line) => line.replace(/[\s\p{Cc}]+/gu, " ").trim()).filter(Boolean);
  if (lines.some((line) => line.length > LONGEST_PROMPT)) throw new Refusal("promptTooLong", LONGEST_PROMPT);
  if (live || !lines.length) return;
  await update(language, { ownPrompts: [...(sittingOf(language).ownPrompts ?? []), ...lines] });
  byId("own-lines").value = "";
  listPrompts();
  go(prompts.indexOf(lines[0]));
  byId("take").focus();
});

// Tuning the language to the recordings, and hearing it before and after.

import { ask } from "../common/api.js";
import { byId, make, tell } from "../common/dom.js";
import { action, progress, showError, untilStopped } from "../common/footer.js";
import { chosen } from "../common/menus.js";
import { fieldsFor, sittingOf, update } from "../common/sittings.js";
import { Refusal } from "../common/strings.js";
import { compare } from "./compared.js";
import { describeReport } from "./report.js";
import { encodeTake, loadTakes, secondsOf } from "./takes.js";

const MOST_MINUTES = 16; // which, in Base64, fit the server's limit
let takes = [];
let isTuning = false;

export async function show() {
  const language = chosen();
  const loaded = await loadTakes(language);
  if (language !== chosen()) return;
  takes = loaded;
  const { tuned, isTuningOff } = sittingOf(language);
  const isStale = tuned && String(tuned.times) !== String(takes.map(({ time }) => time));
  const state = isTuning ? "tuning" : !takes.length ? "noTakes" : !tuned ? "canTune" : isStale ? "staleTuning" : "tuned";
  tell(byId("tune-status"), state, takes.length, (secondsOf(takes) / 60).toFixed(1));
  progress(isTuning ? undefined : null, byId("tune-progress"));
  byId("start-tuning").disabled = isTuning || !takes.length;
  tell(byId("use-tuning"), isTuningOff ? "useTuning" : "dropTuning").hidden = !tuned?.isChanged;
  byId("tune-report").replaceChildren(...(tuned ? describeReport(tuned, (text) => hear(text, true)) : []));
  byId("tune-hearing").hidden = !(tuned?.isChanged && takes.length);
  byId("tuned-words").replaceChildren(...takes.map(({ text }) => make("button", { type: "button", onclick: () => hear(text) }, text)));
  if (!byId("tune-hearing").hidden) hear(takes[0].text);
}

function hear(text, isFar = false) {
  const take = takes.find((each) => each.text === text);
  if (!take) return;
  const [fields, { tuned }] = [fieldsFor(chosen()), sittingOf(chosen())];
  const after = tuned.isChanged ? { after: { ...fields, tuning: tuned.tuning } } : {};
  byId("tune-hearing").hidden = false;
  byId("tuned-word").textContent = text;
  for (const chip of byId("tuned-words").children) chip.ariaCurrent = chip.textContent === text || null;
  compare(byId("tuned-compared"), take, takes, { before: { ...fields, tuning: "" }, ...after }).catch(showError);
  if (isFar) byId("tune-hearing").scrollIntoView();
}

async function tune() {
  const [language, used] = [chosen(), takes];
  if (secondsOf(used) > 60 * MOST_MINUTES) throw new Refusal("tooManyMinutes", MOST_MINUTES);
  isTuning = true;
  try {
    const signal = untilStopped();
    await show();
    const request = { ...fieldsFor(language), takes: await Promise.all(used.map(encodeTake)) };
    const result = await ask("workbench/tuning", request, signal);
    const about = { texts: used.map(({ text }) => text), times: used.map(({ time }) => time) };
    await update(language, { tuned: { ...result, ...about, isChanged: result.report.changes.length > 0 }, isTuningOff: false });
  } finally {
    isTuning = false;
    await show();
  }
}

byId("start-tuning").onclick = action(tune);
byId("use-tuning").onclick = action(() => update(chosen(), { isTuningOff: !sittingOf(chosen()).isTuningOff }).then(show));

// A language's recordings, one for each text, and their pitch.

import { ask } from "../common/api.js";
import { toBase64 } from "../common/bytes.js";
import * as store from "../common/store.js";

const SAMPLED = 12; // takes from which the speaker's middle pitch is found
const tracks = new Map(); // by the time of the take

export const loadTakes = async (language) =>
  (await store.getAll("takes", store.takesOf(language))).sort((a, b) => a.time - b.time);

export async function saveTake(language, text, take) {
  const record = { ...take, language, text, time: Date.now() };
  await store.put("takes", record);
  navigator.storage?.persist?.();
  return record;
}

export const removeTake = ({ language, text }) => store.remove("takes", [language, text]);

export const secondsOf = (takes) => takes.reduce((sum, take) => sum + take.audio.length / take.sample_rate, 0);

export const encodeTake = async ({ text, audio }) => ({ text, samples: await toBase64(audio) });

/** A take's pitch in Hz, and the speaker's middle pitch, so that a high tone is drawn high. */
export async function measure(take, takes) {
  const voiced = [];
  for (const each of [take, ...takes.slice(0, SAMPLED)]) {
    if (!tracks.has(each.time)) tracks.set(each.time, (await ask("workbench/pitch", await encodeTake(each))).pitch);
    voiced.push(...tracks.get(each.time).filter(Boolean));
  }
  return { pitch: tracks.get(take.time), base_pitch: voiced.sort((a, b) => a - b)[voiced.length >> 1] };
}

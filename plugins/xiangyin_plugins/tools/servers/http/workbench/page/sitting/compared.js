// The speaker's recording beside ours: a button to hear each, and their pitch in one chart.

import { speakAll } from "../common/api.js";
import { make, saying } from "../common/dom.js";
import { action } from "../common/footer.js";
import { voiceFields } from "../common/menus.js";
import { play } from "../common/player.js";
import { chart } from "./chart.js";
import { measure } from "./takes.js";

const FARTHEST = 14; // semitones from the middle; beyond that lie the tracker's slips

/** Fill a node. `versions` has the fields of each synthetic version, by "ours", "before" or "after". */
export async function compare(node, take, takes, versions) {
  const speak = (fields) => speakAll({ input: take.text, ...voiceFields(), ...fields });
  const clips = { speaker: Promise.resolve([take]) };
  for (const [kind, fields] of Object.entries(versions)) clips[kind] = speak(fields);
  const button = (kind) => {
    const onclick = action(() => play(clips[kind]));
    return saying("button", kind, { type: "button", className: `sound ${kind}`, onclick });
  };
  const block = make("div", { className: "compared" }, make("div", { className: "buttons" }, ...Object.keys(clips).map(button)));
  node.replaceChildren(block);
  const measured = { ...clips, speaker: measure(take, takes).then((track) => [track]) };
  const tracks = await Promise.all(Object.values(measured));
  const lines = Object.fromEntries(Object.keys(measured).map((kind, index) => [kind, semitones(tracks[index])]));
  const reach = 3 * Math.ceil(Math.max(6, ...Object.values(lines).flat().map(Math.abs)) / 3);
  const ticks = Array.from({ length: (2 * reach) / 3 + 1 }, (_, index) => 3 * index - reach);
  block.append(chart(lines, ticks, [420, 170], "pitchChart"), saying("p", "pitchLegend", { className: "hint" }));
}

/** Each voice counts from its own middle, from its first voiced frame to its last. */
function semitones(sentences) {
  const values = sentences
    .flatMap(({ pitch, base_pitch }) => pitch.map((hz) => 12 * Math.log2(hz / base_pitch)))
    .map((value) => (Math.abs(value) < FARTHEST ? value : null));
  const isVoiced = (value) => value !== null;
  return values.slice(values.findIndex(isVoiced), values.findLastIndex(isVoiced) + 1);
}

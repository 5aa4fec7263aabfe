// A sentence's words and recorded units.

import { make, relay, saying } from "../common/dom.js";
import { say } from "../common/strings.js";

/** Words as boxes of syllables, each a button that calls `edit` with it. */
export function words({ syllables, sentences: [sentence] }, edit) {
  const line = make("div", { className: "words" });
  let next = 0;
  for (const word of sentence.words) {
    const box = make("div", { className: "word", title: word.pos });
    line.append(box);
    const own = syllables.slice(next, (next += word.syllables));
    for (const syllable of own) {
      box.append(syllableButton(syllable, edit));
      const mark = make("span", { className: "break" }, `#${syllable.break_after}`);
      if (syllable.break_after) (syllable === own.at(-1) ? line : box).append(mark);
    }
  }
  return line;
}

function syllableButton(s, edit) {
  const changed = s.tone !== s.base_tone;
  const row = (className, text) => make("span", { className }, text);
  // A syllable of consonants and vowels has no initial and final, and may have no tone.
  const spelling = s.final ? `${s.initial} ${s.final}`.trim() : s.phones.map((phone) => phone.name).join(" ");
  const button = make(
    "button",
    { type: "button", className: "syllable", onclick: () => edit(s) },
    make("span", { className: "char", lang: s.final ? "zh" : "" }, s.char + (s.suffix ?? "") || "·"),
    row("pinyin", s.final ? s.pinyin : ""),
    row("spelling", spelling),
    row("ipa", `[${["", "ˈ", "ˌ"][s.lexical_stress ?? 0]}${s.ipa}]`),
    row(changed ? "tone changed" : "tone", changed ? `${s.base_tone} → ${s.tone}` : `${s.tone || ""}`),
    row("contour", s.contour),
  );
  button.dataset.offset = s.offset;
  return button;
}

/** The chosen units with their candidates; picking one calls `pin` with the unit and the pick. */
export function units({ syllables, sentences: [sentence] }, pin) {
  if (!sentence.units.length) return "";
  const scalars = (record) => Object.keys(record).filter((key) => typeof record[key] !== "object");
  const keys = [...new Set(sentence.units.flatMap((unit) => scalars(unit.details)))];
  const spaced = (s) => s.char + (!s.final && /\s/.test(s.punctuation ?? "") ? " " : "");
  const text = (first, count) => syllables.slice(first, first + count).map(spaced).join("").trim();
  const rows = sentence.units.map((unit) => {
    const others = (unit.details.candidates ?? []).filter((other) => other.source !== unit.source);
    const describe = (other) =>
      scalars(other).filter((key) => !["source", "count"].includes(key)).map((key) => `${say(key)} ${other[key]}`);
    const options = others.map((other) => {
      const label = [text(unit.first, other.count), other.source, ...describe(other)].join(" · ");
      return new Option(label, other.source);
    });
    const name = text(unit.first, unit.count);
    const choice = make("select", { ariaLabel: name }, new Option(unit.source), ...options);
    choice.onchange = () => pin(unit.first, others[choice.selectedIndex - 1]);
    const cells = [choice, ...keys.map((key) => relay(make("span"), `${unit.details[key] ?? ""}`))];
    return make("tr", {}, make("th", { lang: "zh" }, name), ...cells.map((cell) => make("td", {}, cell)));
  });
  const head = make("tr", {}, ...["unit", "source", ...keys].map((key) => saying("th", key)));
  return make("div", { className: "scroll" }, make("table", {}, saying("caption", "units"), head, ...rows));
}

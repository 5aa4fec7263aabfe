// What tuning found. Its sentences come from the server in both languages.

import { download, make, saying } from "../common/dom.js";
import { chart } from "./chart.js";

const LEVELS = [1, 2, 3, 4, 5];

/** The report's cards. `hear` is called with the text of a recording that it names. */
export function describeReport({ report, page, texts }, hear) {
  const sentence = (entry) => saying("span", "plain", {}, entry.code === "unusable" ? { message: entry.detail } : entry.text);
  const recording = (file) => {
    const text = texts[parseInt(file) - 1];
    return make("button", { type: "button", className: "sound", onclick: () => hear(text) }, text);
  };
  const list = (key, items) => (items.length ? [saying("h2", key), make("ul", {}, ...items.map((item) => make("li", {}, ...item)))] : []);
  const plainly = (entries) => entries.map((entry) => [sentence(entry)]);
  const onclick = () => download(new Blob([page], { type: "text/html" }), "report.html");
  const { used, recordings, syllables, before, after } = report.summary;
  const cards = [
    [
      saying("h2", "measuredTones"),
      saying("p", report.changes.length ? "tuningSummary" : "nothingChanged", {}, used, recordings, syllables, before, after),
      ...report.warnings.map((entry) => make("p", { className: "notice" }, sentence(entry))),
      make("div", { className: "tones" }, ...report.tones.map(describeTone)),
      saying("p", "tonesLegend", { className: "hint" }),
      ...list("changes", plainly(report.changes)),
      saying("button", "getReport", { type: "button", onclick }),
    ],
    [
      ...list("advice", plainly(report.advice)),
      ...list("saidOtherwise", report.words.map((entry) => [recording(entry.places[0].file), sentence(entry)])),
      ...list("leftOut", report.left_out.map((entry) => [recording(entry.file), sentence(entry)])),
    ],
  ];
  return cards.filter((parts) => parts.length).map((parts) => make("div", { className: "card" }, ...parts));
}

function describeTone({ tone, name, declared, written, count, levels }) {
  const measured = levels.map((level) => Math.max(0.6, Math.min(level, 5.4)));
  const lines = { before: [...declared].map(Number), speaker: measured };
  const values = make("b", { className: written === declared ? "" : "changed" }, written === declared ? declared : `${declared} → ${written}`);
  const caption = [saying("span", "toneName", {}, tone, name), values, saying("small", "toneCount", {}, count)];
  return make("figure", {}, chart(lines, LEVELS, [130, 110], "toneChart"), make("figcaption", {}, ...caption));
}

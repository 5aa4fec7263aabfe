// A sentence's spectrogram, with its syllables and planned pitch.

import { label, make } from "../common/dom.js";

const HEIGHT = 160;
const HEAD = 24; // for the characters
const MARGIN = 42; // for each scale
const PIXELS_A_SECOND = [110, 300];
const WIDEST = 15_000; // Browsers refuse much larger canvases.
const RED = "#c8321e";

/** Returns its `node`, and `mark`, which moves the position marker to some seconds in. */
export function picture(sentence, room) {
  const seconds = sentence.pitch.length * sentence.step;
  const [least, most] = PIXELS_A_SECOND.map((scale) => scale * seconds);
  const width = Math.floor(Math.min(Math.max(room - 2 * MARGIN, least), most, WIDEST));
  const size = [width + 2 * MARGIN, HEIGHT + HEAD + 8];
  const density = Math.min(devicePixelRatio, 2);
  const canvas = make("canvas", { width: size[0] * density, height: size[1] * density });
  label(canvas, "picture").role = "img";
  canvas.style.width = `${size[0]}px`;
  const pen = canvas.getContext("2d");
  pen.scale(density, density);
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, ...size);
  pen.translate(MARGIN, HEAD);
  pen.drawImage(spectrogram(sentence), 0, 0, width, HEIGHT);
  drawSyllables(pen, sentence.analysis, width / seconds);
  drawPitch(pen, sentence.pitch, width);
  pen.fillStyle = "#444";
  pen.textAlign = "right";
  for (let hz = 0; hz <= sentence.top_hz; hz += 2000) {
    pen.fillText(`${hz / 1000} kHz`, -4, HEIGHT * (1 - hz / sentence.top_hz) + 4);
  }
  const marker = make("div", { className: "marker" });
  const node = make("div", { className: "scroll picture" }, canvas, marker);
  const mark = (time) => {
    const x = MARGIN + (width * time) / seconds;
    marker.style.left = `${x}px`;
    if (x < node.scrollLeft || x > node.scrollLeft + node.clientWidth) node.scrollLeft = x - MARGIN;
  };
  return { node, mark };
}

function spectrogram({ spectrogram: darkness, rows }) {
  const columns = darkness.length / rows;
  const image = new ImageData(Math.min(columns, WIDEST), rows);
  for (let x = 0; x < image.width; x++) {
    const column = Math.floor((x * columns) / image.width) * rows;
    for (let y = 0; y < rows; y++) image.data[4 * (y * image.width + x) + 3] = darkness[column + rows - 1 - y];
  }
  const canvas = make("canvas", { width: image.width, height: rows });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas;
}

function drawSyllables(pen, { syllables, sentences: [{ start }] }, scale) {
  pen.font = "15px system-ui, sans-serif";
  pen.textAlign = "center";
  for (const syllable of syllables) {
    const [left, right] = [syllable.start, syllable.end].map((time) => (time - start) * scale);
    pen.fillStyle = "#3b6ea5";
    for (const x of [left, right]) pen.fillRect(x, 0, 0.6, HEIGHT);
    pen.fillStyle = "#111";
    pen.fillText(syllable.char + (syllable.suffix ?? ""), (left + right) / 2, -6, right - left + 4);
  }
}

function drawPitch(pen, pitch, width) {
  const top = pitch.reduce((highest, hz) => Math.max(highest, 1.1 * hz), 500);
  const y = (hz) => HEIGHT * (1 - hz / top);
  pen.beginPath();
  pitch.forEach((hz, i) => {
    if (hz) pen[pitch[i - 1] ? "lineTo" : "moveTo"](((i + 0.5) * width) / pitch.length, y(hz));
  });
  for (const [strokeStyle, lineWidth] of [["#fff", 4.5], [RED, 2.5]]) {
    Object.assign(pen, { strokeStyle, lineWidth }).stroke();
  }
  Object.assign(pen, { font: "11px system-ui, sans-serif", textAlign: "left", fillStyle: RED });
  for (let hz = 100; hz < top; hz += 100) pen.fillText(`${hz} Hz`, width + 3, y(hz) + 4);
}

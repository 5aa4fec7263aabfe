// Line charts of pitch.

import { label } from "../common/dom.js";

const MARGIN = [30, 10]; // pixels at the left, and at the other sides

function draw(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** `lines` has each line's values by its class; null is a gap. Each spans the width. `ticks` rise. */
export function chart(lines, ticks, [width, height], name) {
  const [left, edge] = MARGIN;
  const y = (value) => height - edge - ((value - ticks[0]) / (ticks.at(-1) - ticks[0])) * (height - 2 * edge);
  const grid = ticks.flatMap((tick) => [
    draw("line", { x1: left - 6, x2: width, y1: y(tick), y2: y(tick) }),
    draw("text", { x: left - 10, y: y(tick) + 4, "text-anchor": "end" }, String(tick)),
  ]);
  const paths = Object.entries(lines).map(([kind, given]) => {
    const values = given.length === 1 ? [...given, ...given] : given;
    const x = (index) => left + (index / (values.length - 1)) * (width - left - edge);
    const step = (value, i) => `${(values[i - 1] ?? null) === null ? "M" : "L"}${x(i).toFixed(1)} ${y(value).toFixed(1)}`;
    return draw("path", { class: kind, d: values.map((value, i) => (value === null ? "" : step(value, i))).join("") });
  });
  return label(draw("svg", { class: "chart", role: "img", viewBox: `0 0 ${width} ${height}` }, ...grid, ...paths), name);
}

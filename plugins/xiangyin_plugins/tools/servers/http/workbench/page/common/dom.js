// Building the page. Text only ever enters it as text nodes.

import { explain, Refusal, say } from "./strings.js";

export const byId = (id) => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Give a node a text that follows the page's language; with no key, none. */
export function tell(node, key, ...values) {
  for (const name of ["say", "values", "message"]) delete node.dataset[name];
  if (key) Object.assign(node.dataset, { say: key, values: JSON.stringify(values) });
  node.textContent = key ? say(key, ...values) : "";
  return node;
}

/** The same for a message from the server. */
export function relay(node, message) {
  tell(node).dataset.message = message;
  node.textContent = explain(message);
  return node;
}

export const tellError = (node, error) =>
  error instanceof Refusal ? tell(node, error.key, ...error.values) : relay(node, error.message);

export const saying = (tag, key, properties = {}, ...values) => tell(make(tag, properties), key, ...values);

export const warning = (message) => relay(make("p", { className: "hint warning" }), message);

/** Give a node an accessible name that follows the page's language. */
export function label(node, key) {
  node.dataset.label = key;
  node.ariaLabel = say(key);
  return node;
}

export function table(headings, rows) {
  const row = (cells) => make("tr", {}, ...cells.map((cell) => make("td", {}, cell)));
  return make("table", {}, make("tr", {}, ...headings.map((key) => saying("th", key))), ...rows.map(row));
}

export function download(blob, name) {
  const link = make("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

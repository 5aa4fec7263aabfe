// Translates messages by their templates.
//
// In a template, {} is any text within one clause, and {*} may run across a colon or a semicolon.
// In its translation, {0} is the first of those, itself translated.

const LONGEST = 1500; // characters, beyond which matching could be slow
const DEEPEST = 40;
const SLOTS = { "{}": "((?! )(?:(?![:;] ).)*?)", "{*}": "(.*?)" };
const QUOTED = /(?<![^\s=(])'[^']*'/g; // the user's own text
const HELD = "\ue000"; // stands for a space in it, so that no template can take it apart
const escape = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

export class Phrasebook {
  #entries;

  /** `sections` are tables from templates to translations. */
  constructor(sections) {
    const compile = ([template, translation]) => {
      const pieces = template.split(/(\{\*?\})/);
      const pattern = new RegExp(`^${pieces.map((piece) => SLOTS[piece] ?? escape(piece)).join("")}$`, "s");
      return { parts: pieces.filter((piece) => !SLOTS[piece]), pattern, translation };
    };
    const weigh = ({ parts }) => parts.join("").length;
    this.#entries = Object.values(sections).flatMap(Object.entries).map(compile).sort((a, b) => weigh(b) - weigh(a));
  }

  /** The template with the most words of its own decides. What fits none stays as it is. */
  translate(message) {
    // A rule's name is in quotes too, but it is ours.
    const hold = (quoted, at) => (message.endsWith("rule ", at) ? quoted : quoted.replaceAll(" ", HELD));
    return message.length > LONGEST ? message : this.#match(message.replace(QUOTED, hold), 0).replaceAll(HELD, " ");
  }

  #match(message, depth) {
    for (const { parts, pattern, translation } of depth < DEEPEST ? this.#entries : []) {
      const found = parts.every((part) => message.includes(part)) && pattern.exec(message);
      if (found) return translation.replace(/\{(\d)\}/g, (_, index) => this.#match(found[+index + 1], depth + 1));
    }
    return message;
  }
}

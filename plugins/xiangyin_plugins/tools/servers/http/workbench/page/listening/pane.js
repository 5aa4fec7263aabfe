// One language's result: its sentences, and the buttons that play and download it.

import { sentences } from "../common/api.js";
import { byId, tell } from "../common/dom.js";
import { action } from "../common/footer.js";
import { titleOf } from "../common/menus.js";
import { Queue } from "../common/player.js";
import { translate } from "../common/strings.js";
import { saveAudio, saveLabels } from "./downloads.js";
import { sharedStart } from "./offsets.js";
import { Sentence } from "./sentence.js";

const CONTEXT = 3; // sentences before a change that are analysed again, since verse is known by its neighbours

export class Pane {
  #sentences = []; // those that answer `request`
  #queue = null; // set while the whole text is wanted aloud, even what is still to arrive
  #actions;

  /** `actions` has edit(pane, sentence, syllable) and pin(pane, index, candidate). */
  constructor(language, actions) {
    this.language = language;
    this.node = byId("pane").content.firstElementChild.cloneNode(true);
    translate(this.node);
    const part = (selector) => this.node.querySelector(selector);
    tell(part("h2"), ...titleOf(language));
    part(".play").onclick = () => this.play();
    part(".audio").onclick = action(() => saveAudio(this.request, language, this.#countSamples()));
    part(".labels").onclick = action(() => saveLabels(this.request, language));
    this.#actions = {
      play: (sentence) => this.#enqueue(new Queue(), sentence),
      edit: (sentence, syllable) => actions.edit(this, sentence, syllable),
      pin: (sentence, index, candidate) => actions.pin(this, sentence, this.#countBefore(sentence) + index, candidate),
    };
  }

  play() {
    this.#queue = new Queue();
    for (const sentence of this.#sentences) this.#enqueue(this.#queue, sentence);
  }

  /**
   * Speak a request, from the first sentence that it may change. The old cards stay until new ones come.
   * With `spot`, an offset, that sentence alone is played, and `shown` is called with it.
   * `begun` is called once the first sentence is there.
   */
  async fill(request, signal, { spot, shown, begun } = {}) {
    const first = this.#findFirstChanged(request, spot);
    const [start, from] = [first - CONTEXT, first].map((index) => (index > 0 ? this.#sentences[index].offset : 0));
    const queue = spot === undefined ? null : new Queue();
    let stale = null;
    let spotted = spot === undefined;
    if (this.request) this.#queue = null;
    try {
      for await (const clip of sentences({ ...request, start }, signal)) {
        if (clip.analysis.syllables.at(-1).offset < from) continue;
        const sentence = new Sentence(clip, request.input, this.node.clientWidth - 34, this.#actions);
        stale ??= this.#retire(Math.min(from, sentence.offset), request);
        this.#sentences.push(sentence);
        if (stale.length) stale.shift().node.replaceWith(sentence.node);
        else this.node.append(sentence.node);
        if (this.#sentences.length === 1) begun?.();
        if (this.#queue) this.#enqueue(this.#queue, sentence);
        if (!spotted && clip.analysis.syllables.at(-1).offset >= spot) {
          spotted = true;
          this.#enqueue(queue, sentence);
          shown?.(sentence);
        }
      }
    } finally {
      for (const sentence of stale ?? []) sentence.node.remove();
    }
  }

  /** Take the sentences from an offset on out of the list, and return them. */
  #retire(offset, request) {
    const stale = this.#sentences.splice(this.#sentences.filter((sentence) => sentence.offset < offset).length);
    for (const sentence of stale) sentence.node.classList.add("stale");
    for (const sentence of this.#sentences) sentence.input = request.input;
    this.request = request;
    return stale;
  }

  #findFirstChanged(request, spot = Infinity) {
    const old = this.request;
    const settings = ({ input, kept, ...rest }) => JSON.stringify(rest);
    if (!old || request.pins || settings(old) !== settings(request)) return 0;
    const [had, has] = [old, request].map(({ kept }) => new Set(kept.map((entry) => JSON.stringify(entry))));
    const words = [...had, ...has].filter((each) => !had.has(each) || !has.has(each)).map((each) => JSON.parse(each).word);
    const reworded = this.#sentences.find(({ analysis }) => words.some((word) => analysis.normalized.includes(word)));
    const limit = Math.min(sharedStart(old.input, request.input) - 1, reworded?.offset ?? Infinity, spot);
    return this.#sentences.findLastIndex(({ offset }) => offset <= limit);
  }

  #enqueue(queue, sentence) {
    const button = byId("position");
    queue.add(sentence.clip, (seconds) => {
      sentence.showPosition(seconds);
      const place = [this.#sentences.indexOf(sentence) + 1, this.#sentences.length];
      button.hidden = seconds === null || !place[0] || place[1] < 2;
      if (button.dataset.values !== JSON.stringify(place)) tell(button, "position", ...place);
      button.onclick = () => {
        location.hash = "listen";
        requestAnimationFrame(() => sentence.node.scrollIntoView());
      };
    });
  }

  #countBefore(sentence) {
    const before = this.#sentences.slice(0, this.#sentences.indexOf(sentence));
    return before.reduce((sum, { analysis }) => sum + analysis.syllables.length, 0);
  }

  #countSamples() {
    return this.#sentences.reduce((sum, { clip }) => sum + clip.audio.length, 0);
  }
}

// One spoken sentence: its Play button, picture, cards and units.

import { label, make, warning } from "../common/dom.js";
import { picture } from "./picture.js";
import { units, words } from "./tables.js";

export class Sentence {
  #picture;
  #cards;

  /** `actions` has play(sentence), edit(sentence, syllable) and pin(sentence, index, candidate). */
  constructor(clip, input, room, actions) {
    const { analysis } = clip;
    Object.assign(this, { clip, input, analysis, offset: analysis.sentences[0].offset });
    const play = make("button", { type: "button", className: "sound", onclick: () => actions.play(this) });
    this.#picture = picture(clip, room);
    this.node = make(
      "div",
      { className: "sentence" },
      make("div", { className: "said" }, label(play, "playSentence"), make("span", { lang: "zh" }, analysis.normalized)),
      words(analysis, (syllable) => actions.edit(this, syllable)),
      this.#picture.node,
      units(analysis, (index, candidate) => actions.pin(this, index, candidate)),
      ...analysis.sentences[0].warnings.map(warning),
    );
    this.#cards = [...this.node.querySelectorAll(".syllable")];
  }

  /** Mark how many seconds of it have been played; null when it is not playing. */
  showPosition(seconds) {
    this.node.classList.toggle("playing", seconds !== null);
    const now = this.analysis.sentences[0].start + seconds;
    this.analysis.syllables.forEach(({ start, end }, index) => {
      this.#cards[index].classList.toggle("sounding", seconds !== null && start <= now && now < end);
    });
    if (seconds !== null) this.#picture.mark(seconds);
  }

  /** Focus the card of the last syllable that begins at or before an offset. */
  focus(offset) {
    const index = this.analysis.syllables.findLastIndex((syllable) => syllable.offset <= offset);
    this.#cards[Math.max(index, 0)]?.focus();
  }
}

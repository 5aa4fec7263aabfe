// Finds the speech in a recording as it grows, and judges its level.

const FRAME = 0.02; // seconds
const SHORTEST = 5; // frames in a row; a click is shorter
const MARGIN = 0.3; // seconds that are kept on each side of the speech
const ABOVE_NOISE = 12; // dB, as are the next three
const FAINTEST = -58;
const QUIET = -38;
const CLEAR = 22; // between the speech and the noise
const CLIPPED = 0.002; // of the samples

export class Level {
  #chunks = [];
  #levels = []; // dB for each frame
  #energy = 0;
  #count = 0;

  constructor(rate) {
    this.rate = rate;
    this.width = Math.round(FRAME * rate);
  }

  get seconds() {
    return this.#levels.length * FRAME;
  }

  get now() {
    return Math.max(...this.#levels.slice(-4), -100);
  }

  add(samples) {
    this.#chunks.push(samples);
    for (const sample of samples) {
      this.#energy += sample * sample;
      if (++this.#count < this.width) continue;
      this.#levels.push(10 * Math.log10(this.#energy / this.width + 1e-10));
      this.#energy = this.#count = 0;
    }
  }

  /** The seconds at which speech starts and ends, with its level and the noise's; or null. */
  findSpeech() {
    // A microphone gives exact zeros while it starts, which are not the room's noise.
    const sorted = this.#levels.filter((level) => level > -95).sort((a, b) => a - b);
    const isGated = sorted.length < 0.6 * this.#levels.length; // Some silence all but the speech.
    const [noise, peak] = [isGated ? -95 : sorted[sorted.length >> 3], sorted.at(-SHORTEST)];
    const threshold = Math.max(noise + ABOVE_NOISE, peak - 35, FAINTEST);
    let [first, last, run] = [null, null, 0];
    this.#levels.forEach((level, index) => {
      run = level > threshold ? run + 1 : 0;
      if (run >= SHORTEST) [first, last] = [first ?? index + 1 - run, index + 1];
    });
    return first === null ? null : { start: first * FRAME, end: last * FRAME, peak, noise };
  }

  /** The speech's samples, and a verdict: "good", "clipped", "quiet" or "noisy". Null if there is none. */
  finish() {
    const speech = this.findSpeech();
    if (!speech) return null;
    const all = new Float32Array(this.#chunks.reduce((sum, chunk) => sum + chunk.length, 0));
    this.#chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
    const samples = all.slice(Math.max(speech.start - MARGIN, 0) * this.rate, (speech.end + MARGIN) * this.rate);
    const isClipped = samples.filter((sample) => Math.abs(sample) > 0.98).length > CLIPPED * samples.length;
    const verdict = isClipped ? "clipped" : speech.peak < QUIET ? "quiet" : speech.peak - speech.noise < CLEAR ? "noisy" : "good";
    return { samples, verdict };
  }
}

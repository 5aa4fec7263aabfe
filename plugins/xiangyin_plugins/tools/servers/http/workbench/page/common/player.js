// Plays clips back to back as they arrive, one queue at a time.

const LEAD = 0.05; // seconds
let context = null;
let current = null;

export const silence = () => current?.stop();

/** Making one silences the last. Browsers only let audio begin within a user's gesture, so make it there. */
export class Queue {
  #waiting = []; // the clips that have not ended, in order
  #end = 0;

  constructor() {
    silence();
    context ??= new AudioContext();
    context.resume();
    current = this;
  }

  /** `follow` gets the seconds into the clip while it plays, and then null. */
  add({ audio, sample_rate }, follow = () => {}) {
    if (current !== this) return;
    const buffer = context.createBuffer(1, audio.length, sample_rate);
    buffer.copyToChannel(Float32Array.from(audio, (sample) => sample / 32768), 0);
    const source = new AudioBufferSourceNode(context, { buffer });
    const start = Math.max(this.#end, context.currentTime + LEAD);
    this.#end = start + buffer.duration;
    source.connect(context.destination);
    source.start(start);
    if (this.#waiting.push({ source, follow, start, end: this.#end }) === 1) this.#follow();
  }

  stop() {
    current = null;
    this.#waiting[0]?.follow(null);
    for (const { source } of this.#waiting.splice(0)) source.stop();
  }

  #follow() {
    const now = context.currentTime;
    while (this.#waiting[0]?.end <= now) this.#waiting.shift().follow(null);
    const [clip] = this.#waiting;
    if (!clip) return;
    clip.follow(Math.max(now - clip.start, 0));
    requestAnimationFrame(() => this.#follow());
  }
}

/** Play some clips, or a promise of them. */
export async function play(clips) {
  const queue = new Queue();
  for (const clip of await clips) queue.add(clip);
}

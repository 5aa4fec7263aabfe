// Takes, from the microphone or from a file. A take is { audio, sample_rate, verdict }.

import { Refusal } from "../common/strings.js";
import { Level } from "./level.js";

export const RATE = 24_000;
export const LONGEST = 30; // seconds
// What is meant for calls would bend the pitch and cut off soft endings.
const UNPROCESSED = { echoCancellation: false, noiseSuppression: false, autoGainControl: false, channelCount: 1 };
const REFUSALS = { NotAllowedError: "microphoneDenied", NotFoundError: "noMicrophone" };

export class Microphone {
  #context = new AudioContext();
  #stream = null;
  #port = null;

  async open() {
    if (!navigator.mediaDevices) throw new Refusal("insecure");
    this.#stream = await navigator.mediaDevices.getUserMedia({ audio: UNPROCESSED }).catch((error) => {
      throw new Refusal(REFUSALS[error.name] ?? "microphoneBusy");
    });
    await this.#context.audioWorklet.addModule(new URL("capture.js", import.meta.url));
    const node = new AudioWorkletNode(this.#context, "capture", { channelCount: 1, channelCountMode: "explicit" });
    this.#context.createMediaStreamSource(this.#stream).connect(node).connect(this.#context.destination);
    this.#port = node.port;
    this.#port.start(); // Between takes its samples are dropped, not queued.
  }

  /** Record until `pause` seconds after the speech, or the signal. `show` gets the level. Null if nobody spoke. */
  async record(pause, signal, show) {
    const level = new Level(this.#context.sampleRate);
    const [track] = this.#stream.getTracks();
    this.#port.onmessage = ({ data }) => level.add(data);
    while (!signal.aborted && track.readyState === "live" && level.seconds < LONGEST - 1) {
      await new Promise((resolve) => setTimeout(resolve, 60));
      show(level.now);
      if (level.seconds - (level.findSpeech()?.end ?? Infinity) > pause) break;
    }
    this.#port.onmessage = null;
    return makeTake(level);
  }

  close() {
    for (const track of this.#stream?.getTracks() ?? []) track.stop();
    this.#context.close();
  }
}

export async function readFile(file) {
  if (file.size > 50 << 20) throw new Refusal("takeTooLong", LONGEST);
  const buffer = await new OfflineAudioContext(1, 1, RATE).decodeAudioData(await file.arrayBuffer()).catch(() => {
    throw new Refusal("notAudio", file.name);
  });
  if (buffer.duration > LONGEST) throw new Refusal("takeTooLong", LONGEST);
  const level = new Level(RATE);
  level.add(await render(buffer));
  return makeTake(level);
}

async function makeTake(level) {
  const { samples, verdict } = level.finish() ?? {};
  if (!samples) return null;
  const buffer = new AudioBuffer({ length: samples.length, sampleRate: level.rate });
  buffer.copyToChannel(samples, 0);
  const audio = Int16Array.from(await render(buffer), (sample) => Math.max(-1, Math.min(sample, 1)) * 32767);
  return { audio, sample_rate: RATE, verdict };
}

/** A buffer's samples in one channel at RATE. */
async function render(buffer) {
  const context = new OfflineAudioContext(1, Math.ceil(buffer.duration * RATE), RATE);
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start();
  return (await context.startRendering()).getChannelData(0);
}

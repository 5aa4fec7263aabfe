// Base64, and the WAV format.

const HEADER = 44;

export function fromBase64(base64) {
  const text = atob(base64);
  const data = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) data[i] = text.charCodeAt(i);
  return data;
}

export const toBase64 = (data) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([data]));
  });

/** Numbers as bytes, the low one first. Each field is a size of 2 or 4, and its value. */
export const pack = (...fields) =>
  Uint8Array.from(fields.flatMap(([size, value]) => [0, 8, 16, 24].slice(0, size).map((shift) => value >>> shift)));

/** A WAV file of 16-bit mono samples, which may be in a Blob. */
export function wav(samples, rate) {
  const size = samples.size ?? samples.byteLength;
  const format = pack([4, 16], [2, 1], [2, 1], [4, rate], [4, 2 * rate], [2, 2], [2, 16]);
  const parts = ["RIFF", pack([4, size + HEADER - 8]), "WAVEfmt ", format, "data", pack([4, size]), samples];
  return new Blob(parts, { type: "audio/wav" });
}

/** The server's streamed WAV, whose header could not know its length, as a proper file. */
export async function finishWav(stream) {
  const rate = new DataView(await stream.slice(0, HEADER).arrayBuffer()).getUint32(24, true);
  return wav(stream.slice(HEADER), rate);
}

// Requests to the server.

import { fromBase64 } from "./bytes.js";
import { Refusal, say } from "./strings.js";

/** GET, or with a body POST. A request for the API key is answered on the way. */
export async function call(route, body, signal) {
  const key = sessionStorage.getItem("key");
  const fitsHeader = /^[ -~]+$/.test(key ?? "");
  const headers = fitsHeader ? { Authorization: `Bearer ${key}` } : {};
  const query = key && !fitsHeader ? `?${new URLSearchParams({ api_key: key })}` : "";
  const post = { method: "POST", headers: { ...headers, "Content-Type": "application/json" } };
  const options = body ? { ...post, body: JSON.stringify(body), signal } : { headers };
  const response = await reach(fetch(route + query, options));
  if (response.status === 401) {
    if (sessionStorage.getItem("key") === key) askForKey(key); // Else another request has asked.
    return call(route, body, signal);
  }
  if (response.ok) return response;
  const message = (await response.json().catch(() => null))?.error?.message;
  throw message ? new Error(message) : new Refusal(response.status === 413 ? "proxyLimit" : "unreachable");
}

export const ask = async (route, body, signal) => reach((await call(route, body, signal)).json());

/** Yields a response's bytes as they arrive. */
export async function* pieces(route, body, signal) {
  const reader = (await call(route, body, signal)).body.getReader();
  for (let part; !(part = await reach(reader.read())).done; ) yield part.value;
}

/** Yields each sentence, with its samples and spectrogram decoded, as soon as it arrives. */
export async function* sentences(request, signal) {
  const decoder = new TextDecoder();
  let unfinished = "";
  for await (const piece of pieces("sentences", request, signal)) {
    const lines = decoder.decode(piece, { stream: true }).split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop();
    for (const line of lines) {
      signal?.throwIfAborted();
      const sentence = JSON.parse(line);
      if (sentence.error) throw new Error(sentence.error.message);
      sentence.audio = new Int16Array(fromBase64(sentence.audio).buffer);
      sentence.spectrogram = fromBase64(sentence.spectrogram);
      yield sentence;
    }
  }
  if (unfinished) throw new Refusal("unreachable");
}

/** All the sentences of a short text. */
export async function speakAll(request, signal) {
  const all = [];
  for await (const sentence of sentences(request, signal)) all.push(sentence);
  return all;
}

function askForKey(wrong) {
  sessionStorage.removeItem("key");
  const given = prompt(say(wrong ? "wrongKey" : "key"))?.trim();
  if (!given) throw new Refusal("noKey");
  sessionStorage.setItem("key", given);
}

const reach = (promise) =>
  promise.catch((error) => {
    throw error.name === "AbortError" ? error : new Refusal("unreachable");
  });

// Saving a pane's audio and labels.

import { pieces } from "../common/api.js";
import { finishWav } from "../common/bytes.js";
import { download } from "../common/dom.js";
import { progress, status, untilStopped } from "../common/footer.js";
import { Refusal } from "../common/strings.js";

/** Fetch a file, and show how far that has come. `expected` is its size in bytes, if that is known. */
export async function fetchFile(route, request, expected = 0) {
  if (!request) throw new Refusal("nothingSpoken");
  const parts = [];
  let size = 0;
  status("preparing");
  progress(undefined);
  try {
    for await (const piece of pieces(route, request, untilStopped())) {
      parts.push(piece);
      size += piece.length;
      status("downloading", (size / 2 ** 20).toFixed(1));
      progress(size <= expected ? size / expected : undefined);
    }
  } finally {
    progress(null);
  }
  status("downloaded");
  return new Blob(parts);
}

const fileName = (language, suffix) => `${language.replaceAll(":", "-")}.${suffix}`;

export async function saveAudio(request, language, samples) {
  const stream = await fetchFile("workbench/audio", request && { ...request, response_format: "wav" }, 2 * samples);
  download(await finishWav(stream), fileName(language, "wav"));
}

export async function saveLabels(request, language) {
  download(await fetchFile("workbench/labels", request), fileName(language, "lab"));
}

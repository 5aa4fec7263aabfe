// Follows a place in a text through an edit. Offsets count code points, as the server's do.

export function sharedStart(before, after) {
  const [a, b] = [before, after].map((text) => Array.from(text));
  const index = a.findIndex((point, i) => point !== b[i]);
  return index < 0 ? a.length : index;
}

/** Where the character at `offset` is after the edit, or null if it lay in the part that changed. */
export function follow(offset, before, after) {
  if (offset < sharedStart(before, after)) return offset;
  const [a, b] = [before, after].map((text) => Array.from(text).reverse());
  return a.length - offset <= sharedStart(a, b) ? offset + b.length - a.length : null;
}

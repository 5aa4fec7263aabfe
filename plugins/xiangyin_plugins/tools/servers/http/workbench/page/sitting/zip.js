// Writes a ZIP archive, without compression. The fields are those of PKWARE's APPNOTE, section 4.3.

import { pack } from "../common/bytes.js";

const UTF8_NAMES = 1 << 11;
const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

const crc32 = (bytes) => ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 255] ^ (crc >>> 8), ~0);

/** `files` are pairs of a name and a Blob. */
export async function zip(files) {
  const now = new Date();
  const time = (now.getHours() << 11) | (now.getMinutes() << 5);
  const date = ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
  const [entries, directory] = [[], []];
  let offset = 0;
  for (const [path, blob] of files) {
    const [name, data] = [new TextEncoder().encode(path), new Uint8Array(await blob.arrayBuffer())];
    const sizes = [[4, crc32(data)], [4, data.length], [4, data.length], [2, name.length], [2, 0]];
    const fields = pack([2, 20], [2, UTF8_NAMES], [2, 0], [2, time], [2, date], ...sizes);
    entries.push("PK\x03\x04", fields, name, data);
    directory.push("PK\x01\x02", pack([2, 20]), fields, pack([2, 0], [2, 0], [2, 0], [4, 0], [4, offset]), name);
    offset += 4 + fields.length + name.length + data.length;
  }
  const listing = new Blob(directory);
  const end = pack([4, 0], [2, files.length], [2, files.length], [4, listing.size], [4, offset], [2, 0]);
  return new Blob([...entries, listing, "PK\x05\x06", end], { type: "application/zip" });
}

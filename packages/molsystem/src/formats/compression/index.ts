import { Inflate, Z_BUF_ERROR } from "pako";
import { FormatError } from "../format.js";
import { bunzip2, isBzip2 } from "./bzip2.js";

export { gzip } from "pako";

/** The largest text, in bytes. JavaScript engines hold strings of up to about twice this length. */
export const MAX_TEXT_BYTES = 2 ** 28;
/** A download may zip a zipped file again. */
const MOST_LAYERS = 2;

/** Refuses a text that is past the limit. */
export function checkTextSize(bytes: number, file?: string): void {
  if (bytes > MAX_TEXT_BYTES) {
    const size = Math.ceil(bytes / 2 ** 20);
    throw new FormatError(`the text has ${size} MiB, and the limit is 256 MiB. Split it.`, { file });
  }
}

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

function gunzip(bytes: Uint8Array, emit: (bytes: Uint8Array) => void): void {
  const inflate = new Inflate();
  inflate.onData = emit;
  if (!inflate.push(bytes, true)) throw new RangeError(inflate.err === Z_BUF_ERROR ? "cut short" : "damaged");
}

function unzipOnce(bytes: Uint8Array, file: string | undefined): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  try {
    (isGzip(bytes) ? gunzip : bunzip2)(bytes, (piece) => {
      size += piece.length;
      if (size > MAX_TEXT_BYTES) {
        throw new FormatError("unzipped, it is past the limit of 256 MiB. Unzip and split it.", { file });
      }
      pieces.push(piece);
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new FormatError(`the compressed file is ${error.message}. Copy or download it again.`, { file });
  }
  const whole = new Uint8Array(size);
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}

const OTHER_ARCHIVES: readonly (readonly [name: string, start: string])[] = [
  ["zip", "PK\x03\x04"],
  ["xz", "\xfd7zXZ"],
  ["zstd", "(\xb5/\xfd"],
  ["compress", "\x1f\x9d"],
];

/** The content of a gzip or bzip2 file, with its checksums verified. Other bytes are returned as they are. */
export function unzip(bytes: Uint8Array, file?: string): Uint8Array {
  let content = bytes;
  for (let layer = 0; layer < MOST_LAYERS && (isGzip(content) || isBzip2(content)); layer++) {
    content = unzipOnce(content, file);
  }
  const start = String.fromCharCode(...content.subarray(0, 5));
  const [other] = OTHER_ARCHIVES.find(([, mark]) => start.startsWith(mark)) ?? [];
  if (other) {
    throw new FormatError(
      `the file is packed with ${other}, and only gzip and bzip2 are read. Unpack it first.`,
      { file },
    );
  }
  return content;
}

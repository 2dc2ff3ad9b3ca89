// Text from a file a piece at a time, gzipped or not, in UTF-8 or UTF-16.
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { pipeline, type Readable } from "node:stream";
import { constants, createGunzip } from "node:zlib";
import { type Table, TableReader } from "../kernels/files/table.js";

const PIECE = 1 << 18;

async function bytesOf(path: string): Promise<Readable> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).finally(() => file.close());
  const bytes = createReadStream(path, { highWaterMark: PIECE });
  if (buffer[0] !== 0x1f || buffer[1] !== 0x8b) return bytes;
  // A run that was killed leaves its gzip without an end, and what it holds is still good.
  return pipeline(bytes, createGunzip({ chunkSize: PIECE, finishFlush: constants.Z_SYNC_FLUSH }), () => {});
}

/** The numbers are ASCII, so UTF-16 with no byte-order mark shows by its zeros. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0 && fourth === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && third === 0)
    ? "utf-16be"
    : "utf-8";
}

async function* piecesOf(path: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  try {
    for await (const bytes of await bytesOf(path)) {
      decoder ??= new TextDecoder(encodingOf(bytes));
      yield decoder.decode(bytes, { stream: true });
    }
  } catch (cause) {
    throw new Error(`${path} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

/** Undefined for a text of more than `longest` characters, which the size of a gzip does not show. */
export async function readText(path: string, longest: number): Promise<string | undefined> {
  let text = "";
  for await (const piece of piecesOf(path)) {
    text += piece;
    if (text.length > longest) return undefined;
  }
  return text;
}

export async function readTable(path: string): Promise<Table> {
  const reader = new TableReader(path);
  for await (const piece of piecesOf(path)) reader.push(piece);
  return reader.finish();
}

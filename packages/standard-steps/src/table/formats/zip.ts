// The parts of a zip file. fflate's own reader checks no checksums, so damage could pass as other numbers.
import crc32 from "crc-32";
import { Inflate } from "fflate";
import { checkLimit } from "./grid.js";

const [END, ENTRY] = [0x06054b50, 0x02014b50];
const [STORED, DEFLATED] = [0, 8];
/** Deflate shrinks at most 1032-fold, so a slice of this size unpacks to about 16 MiB or less. */
const SLICE = 16_384;
/** Spreadsheets' sheets shrink up to about 30-fold. Small parts may shrink as they like. */
const [MOST_SHRINKING, SMALL] = [200, 16 * 2 ** 20];

interface Entry {
  readonly method: number;
  readonly checksum: number;
  readonly packed: number;
  readonly size: number;
  readonly header: number;
}

export const damaged = (detail: string): Error =>
  new Error(`the workbook is damaged (${detail}): open it in a spreadsheet and save it again as .xlsx`);

export class Zip {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #entries = new Map<string, Entry>();
  #unzipped = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let end = bytes.length - 22;
    while (end >= 0 && this.#number(end, 4) !== END) end--;
    let at = this.#number(end < 0 ? -1 : end + 16, 4);
    while (this.#number(at, 4) === ENTRY) {
      const nameEnd = at + 46 + this.#number(at + 28, 2);
      const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
      this.#entries.set(name.replaceAll("\\", "/").toLowerCase(), {
        method: this.#number(at + 10, 2),
        checksum: this.#number(at + 16, 4),
        packed: this.#number(at + 20, 4),
        size: this.#number(at + 24, 4),
        header: this.#number(at + 42, 4),
      });
      at = nameEnd + this.#number(at + 30, 2) + this.#number(at + 32, 2);
    }
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  /** Hands over a part's text piece by piece, so that it is never in memory whole. */
  read(name: string, take: (text: string) => void): void {
    const entry = this.#entries.get(name.toLowerCase());
    if (!entry) throw damaged(`${name} is missing`);
    const { method, checksum, packed, size, header } = entry;
    if (method !== STORED && method !== DEFLATED) throw damaged(`${name} is packed in an unknown way`);
    this.#unzipped += size;
    checkLimit("unzippedBytes", this.#unzipped);
    if (this.#unzipped > SMALL + MOST_SHRINKING * this.#bytes.length)
      throw new Error(
        `the workbook unzips to more than ${MOST_SHRINKING} times its size, which is the limit: save it as CSV`,
      );
    const start = header + 30 + this.#number(header + 26, 2) + this.#number(header + 28, 2);
    const data = this.#bytes.subarray(start, start + packed);

    const decoder = new TextDecoder();
    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    let [length, sum] = [0, 0];
    for (let at = 0; at < data.length; at += SLICE) {
      const slice = data.subarray(at, at + SLICE);
      try {
        if (method === STORED) pieces.push(slice);
        else inflate.push(slice, at + SLICE >= data.length);
      } catch {
        throw damaged(`${name} cannot be unzipped`);
      }
      for (const piece of pieces.splice(0)) {
        length += piece.length;
        if (length > size) throw damaged(`${name} is longer than it says`);
        sum = crc32.buf(piece, sum);
        take(decoder.decode(piece, { stream: true }));
      }
    }
    if (sum >>> 0 !== checksum) throw damaged(`${name} fails its checksum`);
  }

  #number(at: number, size: 2 | 4): number {
    if (at < 0 || at + size > this.#bytes.length) throw damaged("it is cut short");
    return size === 2 ? this.#view.getUint16(at, true) : this.#view.getUint32(at, true);
  }
}

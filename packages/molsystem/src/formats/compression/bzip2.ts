// Unpacks bzip2. Each block is Huffman codes, of move-to-front positions, of a Burrows-Wheeler transform, of runs.

const BLOCK_MARK = [0x314159, 0x265359];
const END_MARK = [0x177245, 0x385090];
const LONGEST_CODE = 20;
const SYMBOLS_PER_TABLE = 50;
const OUTPUT_BYTES = 1 << 16;

function check(holds: boolean): void {
  if (!holds) throw new RangeError("damaged");
}

class Bits {
  readonly #bytes: Uint8Array;
  position = 0;
  #held = 0;
  #count = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** Up to 24 bits. */
  read(count: number): number {
    for (; this.#count < count; this.#count += 8) {
      if (this.position >= this.#bytes.length) throw new RangeError("cut short");
      this.#held = (this.#held << 8) | this.#bytes[this.position++]!;
    }
    this.#count -= count;
    return (this.#held >>> this.#count) & ((1 << count) - 1);
  }

  checksum(): number {
    return (this.read(16) << 16) | this.read(16);
  }

  alignToByte(): void {
    this.#count = 0;
  }
}

/** A canonical Huffman code: how many codes there are of each length, and the symbols in the order of their codes. */
interface Code {
  readonly counts: Uint16Array;
  readonly symbols: Uint16Array;
}

function readCode(bits: Bits, size: number): Code {
  const lengths = new Uint8Array(size);
  const counts = new Uint16Array(LONGEST_CODE + 1);
  for (let symbol = 0, length = bits.read(5); symbol < size; symbol++) {
    while (bits.read(1)) length += bits.read(1) ? -1 : 1;
    check(length >= 1 && length <= LONGEST_CODE);
    lengths[symbol] = length;
    counts[length]!++;
  }
  return {
    counts,
    symbols: Uint16Array.from(lengths.keys()).sort((a, b) => lengths[a]! - lengths[b]! || a - b),
  };
}

function readSymbol(bits: Bits, { counts, symbols }: Code): number {
  for (let length = 1, rank = 0, shorter = 0; ; length++) {
    check(length <= LONGEST_CODE);
    rank = 2 * rank + bits.read(1);
    const count = counts[length]!;
    if (rank < count) return symbols[shorter + rank]!;
    rank -= count;
    shorter += count;
  }
}

function moveToFront(list: Uint8Array, position: number): number {
  const value = list[position]!;
  for (let k = position; k > 0; k--) list[k] = list[k - 1]!;
  list[0] = value;
  return value;
}

function readAlphabet(bits: Bits): Uint8Array {
  const setBits = (mask: number): number[] => [...Array(16).keys()].filter((bit) => mask & (0x8000 >> bit));
  return Uint8Array.from(
    setBits(bits.read(16)).flatMap((row) => setBits(bits.read(16)).map((column) => 16 * row + column)),
  );
}

/** Fills `block` with the last column of the transform, and gives its length. */
function readColumn(bits: Bits, block: Uint32Array): number {
  const alphabet = readAlphabet(bits);
  const tables = Uint8Array.from(Array(bits.read(3)).keys());
  const choices = new Uint8Array(bits.read(15)).map(() => {
    let position = 0;
    while (bits.read(1)) position++;
    check(position < tables.length);
    return moveToFront(tables, position);
  });
  const codes = Array.from(tables, () => readCode(bits, alphabet.length + 2));
  for (let read = 0, length = 0, weight = 1; ; read++) {
    const choice = choices[Math.floor(read / SYMBOLS_PER_TABLE)];
    check(choice !== undefined);
    const symbol = readSymbol(bits, codes[choice!]!);
    if (symbol > alphabet.length) return length;
    // Symbols 0 and 1 are the digits of how often the byte at the front repeats.
    const repeats = symbol < 2 ? weight * (symbol + 1) : 1;
    weight = symbol < 2 ? 2 * weight : 1;
    check(length + repeats <= block.length);
    const byte = symbol < 2 ? alphabet[0]! : moveToFront(alphabet, symbol - 1);
    for (const end = length + repeats; length < end; length++) block[length] = byte;
  }
}

/** Puts above each byte the position of the byte that follows it in the text. */
function link(column: Uint32Array): void {
  const starts = new Uint32Array(257);
  for (let k = 0; k < column.length; k++) starts[column[k]! + 1]!++;
  for (let byte = 1; byte < 256; byte++) starts[byte]! += starts[byte - 1]!;
  for (let k = 0; k < column.length; k++) column[starts[column[k]! & 0xff]!++]! |= k << 8;
}

/** Gives out the text of a linked column, and returns its checksum. */
function unroll(
  column: Uint32Array,
  start: number,
  crcs: Int32Array,
  emit: (bytes: Uint8Array) => void,
): number {
  const output = new Uint8Array(OUTPUT_BYTES + 256);
  let filled = 0;
  let crc = -1;
  for (let k = 0, next = column[start]! >>> 8, last = -1, run = 0; k < column.length; k++) {
    const byte = column[next]! & 0xff;
    next = column[next]! >>> 8;
    // After four equal bytes comes the number of further ones.
    const isCount = run === 4;
    run = isCount ? 0 : byte === last ? run + 1 : 1;
    if (!isCount) last = byte;
    for (let copies = isCount ? byte : 1; copies > 0; copies--) {
      output[filled++] = last;
      crc = (crc << 8) ^ crcs[(crc >>> 24) ^ last]!;
    }
    if (filled >= OUTPUT_BYTES || k === column.length - 1) {
      emit(output.slice(0, filled));
      filled = 0;
    }
  }
  return ~crc;
}

/** Whether a bzip2 stream starts at a position. */
export function isBzip2(bytes: Uint8Array, position = 0): boolean {
  return /^BZh[1-9](1AY&SY|\cWrE8P)/.test(String.fromCharCode(...bytes.subarray(position, position + 10)));
}

/** Unpacks every stream of a file, piece by piece. The message of a `RangeError` is "damaged" or "cut short". */
export function bunzip2(bytes: Uint8Array, emit: (bytes: Uint8Array) => void): void {
  const crcs = new Int32Array(256).map((_, byte) => {
    let crc = byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
    return crc;
  });
  const block = new Uint32Array(900_000);
  const bits = new Bits(bytes);
  while (isBzip2(bytes, bits.position)) {
    bits.position += 4;
    for (let total = 0; ; ) {
      const [high, low, stated] = [bits.read(24), bits.read(24), bits.checksum()];
      if (high === END_MARK[0] && low === END_MARK[1]) {
        check(stated === total);
        break;
      }
      check(high === BLOCK_MARK[0] && low === BLOCK_MARK[1] && bits.read(1) === 0);
      const start = bits.read(24);
      const column = block.subarray(0, readColumn(bits, block));
      check(start < column.length);
      link(column);
      check(unroll(column, start, crcs, emit) === stated);
      total = ((total << 1) | (total >>> 31)) ^ stated;
    }
    bits.alignToByte();
  }
  // Tapes and archives pad with zeros. Anything else is what is left of a further stream.
  check(bytes.subarray(bits.position).every((byte) => byte === 0));
}

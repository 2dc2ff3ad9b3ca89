// Seeded damage to a file, for the fuzzer.

/** Gives a whole number from zero up to, but not including, its argument. */
type Random = (below: number) => number;

const NUMBERS =
  "0 -1 -0 0.5 1e999 -1e999 1e-999 NaN 65536 999999999 2147483648 4294967296 9007199254740993".split(" ");
const WORDS = [
  "__proto__",
  "constructor",
  "toString",
  "null",
  "true",
  "[]",
  "{}",
  '""',
  "",
  "\0",
  "é",
  "\u{1F600}",
];
const MARKS = [..."\"'\\,;:.=#$%&*+-/<>?@^_|()[]{} \t\r\n"];
const NESTS = ["()", "[]", "{}", ['{"a":', "}"], ["<a>", "</a>"], ["-", ""], ["(C", ")"]] as const;
const LONG = 100_000;

function generator(seed: number, run: number): Random {
  let state = Math.imul(seed, 0x632be5ab) ^ Math.imul(run + 1, 0x85157af5);
  return (below) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return Math.floor((((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32) * below);
  };
}

const pick = <T>(items: readonly T[], random: Random): T => items[random(items.length)] as T;

/** Deletes, repeats, swaps or copies pieces. */
function shuffle(pieces: string[], random: Random): string {
  const [i, j] = [random(pieces.length), random(pieces.length)];
  const [a = "", b = ""] = [pieces[i], pieces[j]];
  const how = random(4);
  pieces[i] = how === 0 ? "" : how === 1 ? a + a : b;
  if (how === 2) pieces[j] = a;
  return pieces.join("");
}

/** Replaces one match of a pattern. */
function replaceOne(text: string, pattern: RegExp, random: Random, by: (old: string) => string): string {
  const match = pick([...text.matchAll(pattern)], random);
  return match ? text.slice(0, match.index) + by(match[0]) + text.slice(match.index + match[0].length) : text;
}

function mutateText(text: string, random: Random): string {
  const at = random(text.length + 1);
  const insert = (piece: string): string => text.slice(0, at) + piece + text.slice(at);
  const how = random(text.length > LONG ? 16 : 19);
  if (how < 1) return text.slice(0, at);
  if (how < 4) return shuffle(text.split(/(?<=\n)/), random);
  if (how < 7) return shuffle(text.match(/[\w.]+\s*|[^\w.]/g) ?? [], random);
  // Padding keeps the columns of the formats that have them.
  if (how < 10)
    return replaceOne(text, / {0,20}-?\d[\d.]*/g, random, (old) =>
      pick(NUMBERS, random).padStart(old.length),
    );
  if (how < 12) return replaceOne(text, /[A-Za-z_]\w*/g, random, () => pick(WORDS, random));
  if (how < 13) return replaceOne(text, /"[^"\n]*"/g, random, () => pick([...WORDS, ...NUMBERS], random));
  if (how < 15) return insert(pick(MARKS, random));
  if (how < 16) return text.slice(0, at) + text.slice(at + 1);
  if (how < 17) {
    const [open, close = ""] = pick(NESTS, random);
    const depth = pick([50, 20_000], random);
    return replaceOne(
      text,
      /"[^"\n]*"|[\w.]+/g,
      random,
      (old) => open.repeat(depth) + old + close.repeat(depth),
    );
  }
  // A long run of one thing, ended by another, is what makes a regular expression backtrack.
  const unit =
    how < 18 ? pick([" ", " ", "0", "1", "a", "\n", ...MARKS], random) : text.slice(at, at + 1 + random(8));
  return insert(unit.repeat(LONG / Math.max(unit.length, 1)) + pick(["", "x", "!"], random));
}

function mutateBytes(bytes: Uint8Array, random: Random): Uint8Array {
  const at = random(bytes.length);
  const copy = Uint8Array.from(bytes);
  const how = random(8);
  if (how < 1) return copy.subarray(0, at);
  if (how < 2) return copy.copyWithin(at, at + 1 + random(16));
  if (how < 5) return copy.fill(pick([0, 0x7f, 0xff], random), at, at + 1 + random(4));
  return copy.fill(random(256), at, at + 1);
}

/** A sample after one to three mutations, which the seed and the number of the run fix. */
export function mutant(sample: string | Uint8Array, seed: number, run: number): string | Uint8Array {
  const random = generator(seed, run);
  let input = sample;
  for (let left = pick([1, 1, 2, 3], random); left > 0; left--) {
    input = typeof input === "string" ? mutateText(input, random) : mutateBytes(input, random);
  }
  return input;
}

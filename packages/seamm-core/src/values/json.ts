// JSON as Python's json module reads and writes it. `JSON.parse` would round 128-bit ids, merge 1.0 with 1,
// reorder keys that look like numbers and refuse NaN.
import { MAX_INTEGER_DIGITS, repr } from "./text.js";
import { isDictionary, Tuple, type Value, View } from "./value.js";

const MAX_DEPTH = 200;
/** Each takes many times the memory of its text. */
const [MOST_CONTAINERS, MOST_VALUES] = [3_000_000, 25_000_000];
const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const WORDS: readonly (readonly [string, Value])[] = [
  ["null", null],
  ["true", true],
  ["false", false],
  ["NaN", Number.NaN],
  ["Infinity", Number.POSITIVE_INFINITY],
  ["-Infinity", Number.NEGATIVE_INFINITY],
];

/** Text that is not JSON. The message is `line <line>: <reason>`. */
export class JsonError extends Error {
  override readonly name = "JsonError";

  constructor(
    readonly reason: string,
    readonly line: number,
  ) {
    super(`line ${line}: ${reason}`);
  }
}

class JsonReader {
  private position: number;
  private containers = 0;
  private values = 0;

  constructor(
    private readonly text: string,
    private line: number,
  ) {
    this.position = text.startsWith("\ufeff") ? 1 : 0;
  }

  document(): Value {
    const value = this.value(0);
    if (this.peek() !== undefined) throw this.expected("the end of the JSON");
    return value;
  }

  /** Skips white space and gives the next character. */
  private peek(): string | undefined {
    for (; ; this.position++) {
      const character = this.text[this.position];
      if (character === "\n") this.line++;
      else if (character !== " " && character !== "\t" && character !== "\r") return character;
    }
  }

  private accept(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.position++;
    return found;
  }

  private expected(what: string): JsonError {
    const next = this.text.slice(this.position, this.position + 20).split(/[\r\n]/)[0];
    const found = next ? `found ${repr(next)}` : "the text ends";
    return new JsonError(`expected ${what}, but ${found}`, this.line);
  }

  private tooMany(limit: number, what: string): JsonError {
    return new JsonError(`it has more than ${limit / 1e6} million ${what}, which is the limit`, this.line);
  }

  private value(depth: number): Value {
    const first = this.peek();
    if (++this.values > MOST_VALUES) throw this.tooMany(MOST_VALUES, "values");
    if (first === '"') return this.string();
    if (first !== "{" && first !== "[") return this.scalar();
    if (++this.containers > MOST_CONTAINERS) throw this.tooMany(MOST_CONTAINERS, "lists and objects");
    if (depth >= MAX_DEPTH) throw new JsonError(`nested more than ${MAX_DEPTH} levels deep`, this.line);
    this.position++;
    return first === "{" ? this.object(depth + 1) : this.array(depth + 1);
  }

  private scalar(): Value {
    NUMBER.lastIndex = this.position;
    const match = NUMBER.exec(this.text);
    if (match) {
      const [digits, fraction, exponent] = match;
      this.position += digits.length;
      if (fraction || exponent) return Number(digits);
      if (digits.length <= MAX_INTEGER_DIGITS) return BigInt(digits);
      throw new JsonError(`an integer has more than ${MAX_INTEGER_DIGITS} digits`, this.line);
    }
    const word = WORDS.find(([spelling]) => this.text.startsWith(spelling, this.position));
    if (!word) throw this.expected("a value");
    this.position += word[0].length;
    return word[1];
  }

  private string(): string {
    const start = this.position++;
    let escaped = false;
    for (let character = this.text[this.position]; character !== '"'; character = this.text[this.position]) {
      if (character === undefined || character === "\n" || character === "\r")
        throw new JsonError("a string has no closing quote", this.line);
      if (character < " ")
        throw new JsonError(`a string holds the control character ${repr(character)}`, this.line);
      if (character === "\\") {
        ESCAPE.lastIndex = this.position;
        if (!ESCAPE.test(this.text)) throw this.expected("an escape such as \\n or \\\\");
        escaped = true;
        this.position++;
      }
      this.position++;
    }
    const quoted = this.text.slice(start, ++this.position);
    return escaped ? (JSON.parse(quoted) as string) : quoted.slice(1, -1);
  }

  private array(depth: number): Value {
    const items: Value[] = [];
    if (this.accept("]")) return items;
    do items.push(this.value(depth));
    while (this.accept(","));
    if (!this.accept("]")) throw this.expected('"," or "]"');
    return items;
  }

  private object(depth: number): Value {
    const entries = new Map<string, Value>();
    if (this.accept("}")) return entries;
    do {
      if (this.peek() !== '"') throw this.expected("a key in double quotes");
      const key = this.string();
      if (!this.accept(":")) throw this.expected('":"');
      if (entries.has(key))
        throw new JsonError(`the key "${key}" comes twice in one object; keep one`, this.line);
      entries.set(key, this.value(depth));
    } while (this.accept(","));
    if (!this.accept("}")) throw this.expected('"," or "}"');
    return entries;
  }
}

/**
 * Reads JSON, keeping ints exact, floats as floats and keys in order. Throws a {@link JsonError}, whose line
 * counts from `firstLine` for text that is part of a file.
 */
export function parseJson(text: string, options: { readonly firstLine?: number } = {}): Value {
  return new JsonReader(text, options.firstLine ?? 1).document();
}

// ASCII only, because Python opens files in the locale's encoding.
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function write(value: Value, margin: string, step: string | undefined): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number" && Number.isFinite(value)) return repr(value);
  if (value === null || typeof value !== "object") return String(value);
  if (value instanceof View) throw new TypeError(`${repr(value)} cannot be written as JSON`);
  const inner = margin + (step ?? "");
  const [open, close] = isDictionary(value) ? "{}" : "[]";
  const parts = isDictionary(value)
    ? Array.from(value, ([key, item]) => `${quote(key)}: ${write(item, inner, step)}`)
    : (value instanceof Tuple ? value.items : value).map((item) => write(item, inner, step));
  if (step === undefined || parts.length === 0) return `${open}${parts.join(", ")}${close}`;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${close}`;
}

/** Writes JSON exactly as Python's `json.dumps(value, indent=indent)` does. A tuple becomes an array. */
export function stringifyJson(value: Value, options: { readonly indent?: number } = {}): string {
  return write(value, "", options.indent === undefined ? undefined : " ".repeat(options.indent));
}

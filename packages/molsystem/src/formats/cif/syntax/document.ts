// CIF text as blocks of columns, with no chemistry.
import type { Lines } from "../../lines.js";
import { show } from "../../wording.js";
import { CifColumn } from "./column.js";
import { CifSyntaxError, Tokenizer } from "./tokenizer.js";

const toKey = (tag: string): string => tag.toLowerCase().replaceAll(".", "_");

/**
 * A data block. Tags are given with their first underscore, in any letter case, and `_cell.length_a` is the
 * same as `_cell_length_a`. Each look-up takes several tags, and uses the first that the block has.
 */
export class CifBlock {
  /** What follows `data_`. */
  readonly name: string;
  readonly #lines: Lines;
  readonly #position: number;
  readonly #columns = new Map<string, CifColumn[]>();
  #fault: CifSyntaxError | undefined;

  private constructor(name: string, lines: Lines, position: number) {
    this.name = name;
    this.#lines = lines;
    this.#position = position;
  }

  /** The blocks of a text. A fault of syntax spoils only its own block, whose `check` throws it. */
  static *readAll(lines: Lines): Generator<CifBlock> {
    const tokens = new Tokenizer(lines);
    while (tokens.position < lines.text.length) {
      const opening = /(?:[\0- \uFEFF]|#.*$){0,1000}/my;
      let start = -1;
      while (start < tokens.position) {
        start = opening.lastIndex = tokens.position;
        opening.test(lines.text);
        tokens.position = opening.lastIndex;
      }
      if (start === lines.text.length) return;
      const named = /^(?:data_|global_)/i.test(lines.text.slice(start, start + 7));
      const block = new CifBlock(named ? tokens.word().replace(/^data_/i, "") : "", lines, start);
      try {
        readItems(tokens, (column) => block.#add(column));
      } catch (error) {
        if (!(error instanceof CifSyntaxError)) throw error;
        block.#fault = error;
        tokens.skipBlock();
      }
      yield block;
    }
  }

  /** The line of `data_`. */
  get line(): number {
    return this.#lines.lineAt(this.#position);
  }

  /** Whether the block is free of faults of syntax. */
  get valid(): boolean {
    return !this.#fault;
  }

  /** Throws the block's fault of syntax as a `FormatError`, if it has one. */
  check(): void {
    if (!this.#fault) return;
    const { message, position } = this.#fault;
    const pasted = /^.*\u00a0/.test(this.#lines.text.slice(position, position + 200));
    const hint = pasted ? "; the line has no-break spaces, so replace them with plain ones" : "";
    throw this.#lines.error(message + hint, this.#lines.lineAt(position));
  }

  /** Whether any of the tags has a value, be it `?` or `.`. */
  has(...tags: string[]): boolean {
    return tags.some((tag) => this.#columns.has(toKey(tag)));
  }

  /** The values of a tag, in a loop or not. A tag that comes twice with different values is an error. */
  column(...tags: string[]): CifColumn | undefined {
    for (const tag of tags) {
      const [column, ...repeats] = this.#columns.get(toKey(tag)) ?? [];
      if (!column) continue;
      const other = repeats.find((repeat) => !sameValues(column, repeat));
      if (other) throw other.error(`the tag has another value on line ${column.line()}; remove one of them`);
      return column;
    }
    return undefined;
  }

  /** The first value of the first tag where that is not `?` or `.`. */
  text(...tags: string[]): string | undefined {
    return this.#filled(tags)?.text();
  }

  /** The same as a number. */
  number(...tags: string[]): number | undefined {
    return this.#filled(tags)?.number();
  }

  #filled(tags: readonly string[]): CifColumn | undefined {
    return tags.map((tag) => this.column(tag)).find((column) => column?.text() !== undefined);
  }

  #add(column: CifColumn): void {
    const key = toKey(column.tag);
    const earlier = this.#columns.get(key);
    if (earlier) earlier.push(column);
    else this.#columns.set(key, [column]);
  }
}

function sameValues(first: CifColumn, second: CifColumn): boolean {
  return (
    first.length === second.length &&
    first.texts().every((value, row) => (value ?? undefined) === second.text(row))
  );
}

/** Reads up to the next block. The items of save frames, which only dictionaries have, are passed over. */
function readItems(tokens: Tokenizer, add: (column: CifColumn) => void): void {
  let inFrame = false;
  expectNoValues(tokens);
  for (;;) {
    const start = tokens.position;
    const word = tokens.word();
    if (word === "" || /^(?:data|global)_/i.test(word)) {
      tokens.position = start;
      return;
    }
    if (word[0] === "_") {
      const column = readItem(tokens, word, start);
      if (!inFrame) add(column);
    } else if (/^loop_/i.test(word)) {
      tokens.position = start + "loop_".length;
      for (const column of readLoop(tokens, start)) if (!inFrame) add(column);
    } else {
      if (/^save_/i.test(word)) inFrame = word.length > "save_".length;
      expectNoValues(tokens);
    }
  }
}

function strayValue(tokens: Tokenizer, token: number): CifSyntaxError {
  const start = tokens.starts[token]!;
  const found = tokens.lines.text.slice(start, start + 80).split("\n")[0]!;
  return new CifSyntaxError(`expected a tag, loop_ or data_, but found ${show(found)}`, start);
}

function expectNoValues(tokens: Tokenizer): void {
  const first = tokens.count;
  if (tokens.values() > 0) throw strayValue(tokens, first);
}

function readItem(tokens: Tokenizer, tag: string, start: number): CifColumn {
  const first = tokens.count;
  const count = tokens.values();
  if (count === 0) throw new CifSyntaxError(`${tag} has no value`, start);
  if (count > 1 && !tokens.joinLine(first)) throw strayValue(tokens, first + 1);
  return new CifColumn(tag, tokens, first, 1, 1);
}

function readLoop(tokens: Tokenizer, start: number): CifColumn[] {
  const { text } = tokens.lines;
  const first = tokens.count;
  const tags: string[] = [];
  while (tokens.values() === 0 && text[tokens.position] === "_") tags.push(tokens.word());
  const count = tokens.count - first;
  if (tags.length === 0) throw new CifSyntaxError("loop_ has no tags", start);
  if (count === 0 && tokens.position === text.length && !/(?:^|\n)#[^\n]*\s*$/.test(text.slice(-200)))
    throw new CifSyntaxError(`the file ends before the values of the loop of ${tags[0]}`, text.length - 1);
  if (count % tags.length !== 0) throw unevenLoop(tokens, tags, first);
  return count === 0
    ? []
    : tags.map((tag, k) => new CifColumn(tag, tokens, first + k, tags.length, count / tags.length));
}

/** Blames the first row that does not start a line, since nearly every file gives each row a line of its own. */
function unevenLoop(tokens: Tokenizer, tags: readonly string[], first: number): CifSyntaxError {
  const { starts, count, lines } = tokens;
  const startsLine = (token: number): boolean =>
    lines.text.slice(starts[token - 1], starts[token]).includes("\n");
  let row = first;
  while (row + tags.length < count && startsLine(row + tags.length)) row += tags.length;
  const cut = row + tags.length > count && tokens.position === lines.text.length;
  return new CifSyntaxError(
    `a row of the loop of ${tags[0]} does not have ${tags.length} values` +
      (cut ? "; the file seems to be cut short" : ""),
    starts[row]!,
  );
}

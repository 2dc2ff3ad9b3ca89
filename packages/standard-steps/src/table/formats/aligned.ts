// Text in aligned columns, as we and pandas write it.
import { alignColumns, type Table } from "@seamm-ts/seamm-core";
import { shownColumns } from "../cells.js";
import { findSeparator, readDelimited, SEP_LINE } from "./delimited.js";
import { checkLimit, decodeTable, type Field, quoted, type Reader } from "./grid.js";
import { guardColumn, unguard } from "./guard.js";
import { tableUnderHeader } from "./header.js";
import type { Format } from "./index.js";
import { isNumeric } from "./numbers.js";

type Span = [start: number, end: number];

/** A quoted cell has the escapes of JSON, so that it stays on one line. */
const QUOTED = /(?<!\S)"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4}){0,100000}"(?!\S)/gu;
const NEEDS_QUOTES = /["\p{Cc}\u2028\u2029]|^\s|\s$|\s\s/u;
const RULE = /^[ +|]*[-=_]{3}[-=_ +|]*$/;

/** Hides what is inside quotes. */
const mask = (line: string): string =>
  line.includes('"') ? line.replace(QUOTED, (cell) => "x".repeat(cell.length)) : line;

/** The columns of masked lines, the first of which is the header. They are parted by space that runs down all lines. */
function spansOf(lines: readonly string[]): Span[] {
  const [HEADER, BODY] = [1, 2];
  const used = new Uint8Array(lines.reduce((widest, line) => Math.max(widest, line.length), 0));
  for (const [row, line] of lines.entries())
    for (let at = 0; at < line.length; at++) if (line[at] !== " ") used[at]! |= row === 0 ? HEADER : BODY;
  const runs: { start: number; end: number; holds: number }[] = [];
  for (const [at, holds] of used.entries()) {
    if (!holds) continue;
    if (!used[at - 1]) checkLimit("cells", runs.push({ start: at, end: at, holds }));
    runs.at(-1)!.end++;
    runs.at(-1)!.holds |= holds;
  }
  // A run without a heading, or without values, is a word of its neighbour's. Numbers are aligned right, so try that side first.
  const spans: Span[] = [];
  let [isOpen, hasColumn] = [false, false];
  for (const [index, { start, end, holds }] of runs.entries()) {
    const isWord = holds !== (HEADER | BODY);
    if (isOpen) spans.at(-1)![1] = end;
    else spans.push([start, end]);
    const touchesNext = runs[index + 1]?.start === end + 1;
    if (isWord && !touchesNext && hasColumn) {
      spans.pop();
      spans.at(-1)![1] = end;
    }
    isOpen = isWord && touchesNext;
    hasColumn = touchesNext && (hasColumn || !isWord);
  }
  return spans;
}

function fieldOf(text: string): Field {
  const isQuoted = text.startsWith('"') && text.match(QUOTED)?.[0] === text;
  return unguard(isQuoted ? (JSON.parse(text) as string) : text, isQuoted);
}

/** How many lines at the top are a title: they have no gaps between columns, and the line after them has. */
function titleLength(lines: readonly string[]): number {
  const first = lines.slice(0, 20).findIndex((line) => /\S {2}/.test(line));
  const header = lines[first];
  if (first <= 0 || !header || header.split(" ").some(isNumeric)) return 0;
  // pandas pads every line to one length, and may leave only single spaces in its header.
  return lines[0]!.length === header.length ? 0 : first;
}

interface Line {
  readonly line: number;
  readonly content: string;
  readonly masked: string;
  /** With the spaces at its end. */
  readonly width: number;
}

const wordsOf = (masked: string): Span[] =>
  Array.from(masked.matchAll(/\S+/g), ({ index, 0: word }) => [index, index + word.length]);

/** The lines that are not empty, and the rules among them by the number of the line above. */
function linesOf(text: string): { lines: Line[]; rules: Map<number, string> } {
  const lines: Line[] = [];
  const rules = new Map<number, string>();
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end).trimEnd();
    if (RULE.test(content)) rules.set(lines.at(-1)?.line ?? 0, content);
    else if (content !== "") lines.push({ line, content, masked: mask(content), width: end - start });
    checkLimit("rows", lines.length - 1);
    start = end + 1;
  }
  // pandas puts the heading of its index on a line of its own, under the others.
  const [first, second] = lines;
  if (first && second?.width === first.width && second.content.length < first.content.search(/\S/)) {
    const { length } = second.content;
    const masked = "x".repeat(length) + first.masked.slice(length);
    lines.splice(0, 2, { ...first, content: second.content + first.content.slice(length), masked });
  }
  return { lines, rules };
}

/** Whether the words do not line up, but are columns all the same since every line has as many. */
function isRagged(table: readonly string[], spans: readonly Span[]): boolean {
  const count = (masked: string): number => masked.trimStart().split(/\s+/).length;
  const headings = count(table[0] ?? "");
  if (table.length < 2 || headings <= spans.length || table.some((masked) => count(masked) !== headings))
    return false;
  return spans.length === 1 || !table.some((masked) => /\S {2}/.test(masked));
}

/** The spans that a rule of dashes under the header marks, if no value crosses from one to the next. */
function ruledSpans(rule: string, table: readonly string[]): Span[] | undefined {
  const starts = wordsOf(rule).map(([start]) => start);
  checkLimit("cells", starts.length * (table.length - 1));
  const isClear = starts
    .slice(1)
    .every((start) => table.every((masked) => (masked[start - 1] ?? " ") === " "));
  return starts.length > 1 && isClear
    ? starts.map((start, at) => [at && start, starts[at + 1] ?? Infinity])
    : undefined;
}

function readAligned(text: string, reader: Reader): Table {
  const { lines, rules } = linesOf(text);
  const title = titleLength(lines.slice(0, 20).map(({ masked }) => masked));
  const header = lines[title];
  const table = lines.slice(title).map(({ masked }) => masked);
  const ruled = ruledSpans(rules.get(header?.line ?? 0) ?? "", table);
  const spans = ruled ?? spansOf(table);
  checkLimit("columns", spans.length);
  checkLimit("cells", spans.length * (table.length - 1));
  const byWords = !ruled && isRagged(table, spans);

  const tight = spans.findIndex(([start], at) => spans[at - 1]?.[1] === start - 1);
  if (
    header &&
    tight > 0 &&
    !byWords &&
    table.some((masked) => /\S {2}/.test(masked)) &&
    lines.some(({ width }) => width !== header.width)
  )
    reader.warn(
      `line ${header.line}: ${quoted(header.content.slice(spans[tight - 1]![0], spans[tight]![1]).trim())} is read as two columns. ` +
        "If it is one, put a row of dashes under each heading",
    );
  const rows = lines.map(({ line, content, masked }, position) => ({
    line,
    fields:
      position < title
        ? [content.trim()]
        : (byWords ? wordsOf(masked) : spans).map((span) => fieldOf(content.slice(...span).trim())),
  }));
  return tableUnderHeader(rows, title, { ...reader, unit: "line" });
}

/** Spreadsheets give the name .txt to text with tabs, and some people to CSV. */
function isDelimited(text: string): boolean {
  const start = text
    .slice(0, 2 ** 20)
    .split("\n", 50)
    .map(mask);
  if (SEP_LINE.test(text) || start.some((line) => line.includes("\t"))) return true;
  const top = start
    .filter((line) => line.trim() !== "")
    .slice(0, 3)
    .join("\n");
  return /[,;]/.test(top) && !/\S {2}/.test(top) && findSeparator(text) !== "";
}

function write(table: Table): string {
  const shown = shownColumns(table);
  const columns = shown.map((column) => {
    const layout = (quotesSpaces: boolean): string[] =>
      guardColumn(column, (text, mustQuote) =>
        mustQuote || NEEDS_QUOTES.test(text) || RULE.test(text) || (quotesSpaces && /[\s,;]/.test(text))
          ? JSON.stringify(text).replace(
              /[\p{Cc}\u2028\u2029]/gu,
              (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
            )
          : text,
      );
    const texts = layout(false);
    const align = column.type === "string" ? "l" : "r";
    const alone = alignColumns(
      texts.map((text) => [mask(text)]),
      align,
    ).split("\n");
    // Spaces that happen to line up would be read as the gap between two columns.
    return spansOf(alone).length > 1 || (shown.length === 1 && texts.some((text) => /[\s,;]/.test(text)))
      ? layout(true)
      : texts;
  });
  const rows = Array.from({ length: table.length + 1 }, (_, row) => {
    const cells = columns.map((texts) => texts[row]!);
    return cells.some(Boolean) ? cells : ['""'];
  });
  return `${alignColumns(rows, shown.map(({ type }) => (type === "string" ? "l" : "r")).join(""))}\n`;
}

export const aligned: Format = {
  read(bytes, reader) {
    const text = decodeTable(bytes, reader);
    return isDelimited(text) ? readDelimited(text, reader) : readAligned(text, reader);
  },
  write,
};

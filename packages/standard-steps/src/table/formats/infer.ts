// The type of each column, decided by all of its cells so that no single value is damaged.
import type { Cell, ColumnType } from "@seamm-ts/seamm-core";
import { cellText } from "../cells.js";
import { type Field, quoted, type Source, textOf } from "./grid.js";
import { type DecimalMark, isNumeric, readNumber } from "./numbers.js";

export interface RawColumn {
  readonly name: string;
  readonly fields: readonly Field[];
}

interface Typed {
  readonly type: ColumnType;
  readonly cells: Cell[];
}

/** A column as numbers, with each decimal mark that fits all of it. */
type Readings = Partial<Record<DecimalMark, Typed>>;

/** Warns about the cell at a position. */
type Complain = (position: number, text: string) => void;

/** Among numbers, these mean "no value". Elsewhere they are text: NA is also a name, and NaN a formula. */
const MISSING = /^(?:nan|NaN|NAN|NA|[nN][/.][aAdD]\.?|null|NULL|None|<NA>|[-–—]+|#[A-Z][A-Z/0]+[!?]?)$/;
/** What a spreadsheet's formats put around a number, as in (1.5), 1.5- and 15%. */
const ORNAMENTS = /^\(|[-)]$| ?%$/g;
const BOOLEAN = /^(?:true|false)$/i;
const MARK_NAMES = { ".": "point", ",": "comma" } as const;

const isTyped = (field: Field): field is number | bigint | boolean =>
  typeof field !== "string" && typeof field !== "object";
const shown = (field: Field): string => (isTyped(field) ? cellText(field) : textOf(field));
const isText = (fields: readonly Field[]): boolean =>
  fields.every((field) => field === "" || typeof field === "object");

function asNumbers(fields: readonly Field[], mark: DecimalMark): Typed | undefined {
  const cells: (bigint | number | null)[] = [];
  for (const field of fields) {
    const text = isTyped(field) ? "" : textOf(field);
    const cell = isTyped(field) ? field : text === "" || MISSING.test(text) ? null : readNumber(text, mark);
    if (cell === undefined || typeof cell === "boolean") return undefined;
    cells.push(cell);
  }
  if (cells.every((cell) => cell === null)) return undefined;
  if (cells.every((cell) => typeof cell !== "number")) return { type: "integer", cells };
  const wouldRound = cells.some((cell) => typeof cell === "bigint" && Math.abs(Number(cell)) === Infinity);
  return wouldRound
    ? undefined
    : { type: "float", cells: cells.map((cell) => (cell === null ? null : Number(cell))) };
}

function readingsOf(fields: readonly Field[]): Readings {
  if (isText(fields)) return {};
  const point = asNumbers(fields, ".");
  const hasMarks = fields.some((field) => !isTyped(field) && /[.,]/.test(textOf(field)));
  return { ".": point, ",": hasMarks ? asNumbers(fields, ",") : point };
}

function asBooleans(fields: readonly Field[]): Typed | undefined {
  if (isText(fields) || !fields.every((field) => textOf(field) === "" || BOOLEAN.test(textOf(field))))
    return undefined;
  return {
    type: "boolean",
    cells: fields.map((field) => (textOf(field) === "" ? null : /^t/i.test(textOf(field)))),
  };
}

/** Whether a text is one that `looksTyped` can let pass. */
export const isValue = (text: string): boolean =>
  text === "" || isNumeric(text) || BOOLEAN.test(text) || MISSING.test(text);

/** Whether these texts, written bare, might be read as anything but text. */
export function looksTyped(texts: readonly string[]): boolean {
  return Boolean(asBooleans(texts) ?? asNumbers(texts, ".") ?? asNumbers(texts, ","));
}

/** Picks between 1.234 and 1234, for a column in which nothing settles it. Gives `undefined` for neither. */
function chooseMark(
  fields: readonly Field[],
  elsewhere: DecimalMark | undefined,
  separator: string | undefined,
  complain: Complain,
): DecimalMark | undefined {
  const [point, comma] = [".", ","].map((mark) =>
    fields.findIndex(
      (field) => !isTyped(field) && !MISSING.test(textOf(field)) && textOf(field).includes(mark),
    ),
  ) as [number, number];
  const [position, mark] = comma < 0 ? ([point, "."] as const) : ([comma, ","] as const);
  const isMixed = point >= 0 && comma >= 0;
  if (position < 0 || (!isMixed && mark === elsewhere)) return mark;
  if (mark === "." && (separator === "," || (separator !== ";" && !elsewhere))) return mark;

  const text = textOf(fields[position]);
  const chosen = isMixed ? undefined : (elsewhere ?? (separator === ";" ? mark : undefined));
  const outcome = chosen
    ? `It is read as ${readNumber(text, chosen)}${elsewhere ? `, since other columns have a decimal ${MARK_NAMES[chosen]}` : ""}`
    : "The column is kept as text";
  complain(
    position,
    `could have a decimal ${MARK_NAMES[mark]} or a thousands separator. ${outcome}. To settle it, save the file ` +
      "as .xlsx, or without thousands separators and with a fourth decimal",
  );
  return chosen;
}

/** Whether a column that reads as numbers may hold names, such as the wells 1E5 and 2E3, or the locants 1,2 and 1,4. */
function mayBeNames(fields: readonly Field[], commaIsUsual: boolean, complain: Complain): boolean {
  const texts = fields.map((field) => (isTyped(field) ? "" : textOf(field)));
  const id = texts.findIndex((text) => /^\d+e\d+$/i.test(text));
  if (id >= 0 && !fields.some((field) => /[.,]|e[-+−]/i.test(shown(field)))) {
    complain(id, "could be an id or a number. The column is kept as text: for numbers, write 1E5 as 1E+5");
    return true;
  }
  const locant = texts.findIndex((text) => /^[1-9],[1-9]$/.test(text));
  if (commaIsUsual || locant < 0 || !texts.every((text) => /^(?:[1-9](?:,[1-9])?)?$/.test(text)))
    return false;
  complain(
    locant,
    "could be a list or a number. The column is kept as text: for numbers, use a decimal point",
  );
  return true;
}

/** Points out the few cells that keep a column of numbers from being one. */
function reportStrays(fields: readonly Field[], complain: Complain): void {
  if (isText(fields)) return;
  const texts = fields.map(shown);
  const filled = texts.filter((text) => text !== "" && !MISSING.test(text));
  if (filled.filter((text) => isNumeric(text.replace(ORNAMENTS, ""))).length * 2 <= filled.length) return;
  const isOdd = (mark?: DecimalMark) => (text: string) =>
    text !== "" && !MISSING.test(text) && (mark ? readNumber(text, mark) === undefined : !isNumeric(text));
  const stray = texts.findIndex(isOdd());
  if (stray >= 0)
    complain(
      stray,
      "is not a plain number, so the column is text. If it should be numbers, correct that cell",
    );
  else if (texts.some(isOdd(".")))
    complain(
      texts.findIndex(isOdd(".")),
      "has a decimal comma, and other cells a point, so the column is text: use one mark",
    );
}

/** Gives each column its type and cells. `lines` says where each row is in the file. */
export function inferColumns(
  columns: readonly RawColumn[],
  lines: readonly number[],
  source: Source,
): (Typed & { readonly name: string })[] {
  const readings = columns.map(({ fields }) => readingsOf(fields));
  const settled = ([".", ","] as const).filter((mark, index) =>
    readings.some((reading) => reading[mark]?.type === "float" && !reading[index === 0 ? "," : "."]),
  );
  const elsewhere = settled.length === 1 ? settled[0] : undefined;

  return columns.map(({ name, fields }, index) => {
    const complain: Complain = (position, text) =>
      source.warn(
        `${source.unit} ${lines[position]}: ${quoted(shown(fields[position]!))} in the column ${quoted(name)} ${text}`,
      );
    const { ".": point, ",": comma } = readings[index]!;
    let typed = point ?? comma;
    if (!typed) {
      typed = asBooleans(fields);
      if (!typed) reportStrays(fields, complain);
    } else if (mayBeNames(fields, source.separator !== ",", complain)) typed = undefined;
    else if (point && comma && point !== comma) {
      const mark = chooseMark(fields, elsewhere, source.separator, complain);
      typed = mark && readings[index]![mark];
    }
    const missing =
      typed?.cells.findIndex((cell, position) => cell === null && shown(fields[position]!) !== "") ?? -1;
    if (missing >= 0)
      source.note(
        `In the column ${quoted(name)}, ${quoted(shown(fields[missing]!))} is read as an empty cell.`,
      );
    return { name, ...(typed ?? { type: "string", cells: fields.map(shown) }) };
  });
}

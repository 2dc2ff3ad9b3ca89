// A spreadsheet runs text that starts with =, +, - or @ as a formula. An apostrophe is its own mark for plain text.
import { parseFloatText, type TableColumn } from "@seamm-ts/seamm-core";
import { cellText } from "../cells.js";
import type { Field } from "./grid.js";
import { looksTyped } from "./infer.js";

// A cell can also start after a semicolon, tab or line break, for a spreadsheet that expects another separator.
const FORMULA = /(^|[;\t\n\r])(?='*[^\S\t\n\r]*[=+\-@＝＋－＠])/g;
const GUARDED = /(^|[;\t\n\r])'(?='*[^\S\t\n\r]*[=+\-@＝＋－＠])/g;
/** A number with a comma is quoted anyway, so it takes an apostrophe to show that it is text. */
const WITH_COMMA = /^'*[−\d][^,]*,\d/;

export const isFormula = (text: string): boolean => /^\s*[=+\-@]/.test(text);

function guard(text: string): string {
  if (parseFloatText(text) !== undefined && !/[\t\n\r]/.test(text)) return text;
  const guarded = text.replace(FORMULA, "$1'");
  return text.startsWith("'") && WITH_COMMA.test(text) ? `'${guarded}` : guarded;
}

/** Undoes `guard`. What had an apostrophe in front is text. */
export function unguard(text: string, isText: boolean): Field {
  if (!text.includes("'")) return isText ? { text } : text;
  const bare = (text.startsWith("'") && WITH_COMMA.test(text) ? text.slice(1) : text).replace(GUARDED, "$1");
  return isText || bare !== text ? { text: bare } : text;
}

/** Such text stays bare, as Python SEAMM writes it: read back as a number, it loses no digit. */
const isPlainNumber = (text: string): boolean =>
  /^(?:0|-?[1-9]\d{0,14})?$/.test(text) || cellText(Number(text)) === text;

/** A column's heading and cells as a text file holds them. `mustQuote` is for what would not be read back as text. */
export function guardColumn(
  { name, type, cells }: TableColumn,
  quote: (text: string, mustQuote: boolean) => string,
): string[] {
  const texts = cells.map(cellText);
  const written = (text: string, mustQuote: boolean): string => {
    const guarded = guard(text);
    return quote(mustQuote && guarded === text && text.includes(",") ? `'${text}` : guarded, mustQuote);
  };
  const heading = written(name, looksTyped([name]));
  if (type !== "string") return [heading, ...texts];
  const mustQuote = !texts.every(isPlainNumber) && looksTyped(texts);
  return [heading, ...texts.map((text) => (text === "" ? "" : written(text, mustQuote)))];
}

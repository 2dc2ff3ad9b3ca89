// What the formats that are JSON share.
import type { Lines } from "./lines.js";

export type JsonObject = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The value of the whole text. */
export function readJson(lines: Lines): unknown {
  try {
    return JSON.parse(lines.text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { message } = error;
    // Engines give the place as a position, as a line, or by quoting the text around it.
    const quoted = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON/s.exec(message)?.[1];
    const around = quoted && lines.text.indexOf(quoted) + (quoted.length >> 1);
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? around ?? lines.text.trimEnd().length);
    const line = Number(/\bline (\d+) column/.exec(message)?.[1] ?? lines.lineAt(position));
    throw lines.error(
      `the JSON is malformed or cut short: ${message.replace(/ in JSON at position.*|, (\.\.\.)?".*/s, "")}`,
      line,
    );
  }
}

/** JSON with a line for each key and for each row, and lists of plain values on one line. */
export function jsonText(value: unknown, indent = ""): string {
  const inner = `${indent}  `;
  const end = indent ? "" : "\n";
  if (isObject(value)) {
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    return `{\n${members.map(([key, member]) => `${inner}${JSON.stringify(key)}: ${jsonText(member, inner)}`).join(",\n")}\n${indent}}${end}`;
  }
  if (!Array.isArray(value)) return JSON.stringify(value);
  if (value.every((item) => typeof item !== "object" || item === null))
    return `[${value.map((item) => JSON.stringify(item)).join(", ")}]`;
  return `[\n${value.map((item) => inner + jsonText(item, inner)).join(",\n")}\n${indent}]${end}`;
}

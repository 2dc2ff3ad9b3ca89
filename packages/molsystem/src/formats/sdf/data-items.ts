// The data items of SDF records.
import type { Property } from "../../structure.js";
import type { WriteContext } from "../format.js";
import { parseTypedKey, typedKey, typedProperty, valueText } from "../items.js";
import type { Lines } from "../lines.js";
import { oneLine, show } from "../wording.js";

/** The items of one record. */
export interface DataItems {
  /** Those headed `SEAMM|name|type|units`, by name. */
  readonly seamm: Map<string, { property: Property; line: number }>;
  /** The text of the others, by name. */
  readonly plain: Map<string, string>;
}

function itemName(header: string): string | undefined {
  const [open, close] = [header.indexOf("<"), header.lastIndexOf(">")];
  return open >= 0 && close > open ? header.slice(open + 1, close) : undefined;
}

function addItem(items: DataItems, header: string, text: string, line: number, lines: Lines): void {
  const definition = parseTypedKey(header);
  if (definition) {
    const property = typedProperty(definition, text, lines, line);
    if (property) items.seamm.set(property.name, { property, line });
  } else if (text) {
    const earlier = items.plain.get(header);
    items.plain.set(header, earlier ? `${earlier}\n${text}` : text);
  }
}

/** Reads up to and including `$$$$`. A value runs to the next header, so missing or extra blank lines lose nothing. */
export function readDataItems(lines: Lines): DataItems {
  const items: DataItems = { seamm: new Map(), plain: new Map() };
  let open: { name: string; line: number; text: string[] } | undefined;
  const close = (): void => {
    if (open) addItem(items, open.name, open.text.join("\n").trim(), open.line, lines);
  };
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const text = line.trim();
    if (text.startsWith("$$$$")) break;
    // A value may begin with ">" too, as in ">1000".
    if (text.startsWith(">") && (!open || open.text.at(-1) === "" || itemName(text) !== undefined)) {
      close();
      open = { name: itemName(text) || text.slice(1).trim(), line: lines.number, text: [] };
    } else if (open && !text.startsWith("M  END")) {
      open.text.push(line.trimEnd());
      if (text && lines.offset > lines.text.length)
        lines.warn(`the file ends within the item ${show(open.name)}, so its value may be cut short`);
    } else if (text) {
      throw lines.error(`expected a data item or "$$$$" to end the record, but found ${show(line)}`);
    }
  }
  close();
  return items;
}

/** A text that other programs read as one value: a blank line would end it, and some lines would start something else. */
function safeText(text: string): string {
  return text
    .split(/[\r\n]/)
    .map((line) => (/[^\P{Cc}\t]/u.test(line) ? oneLine(line) : line.trimEnd()))
    .filter(Boolean)
    .map((line) => (/^\s*(\$\$\$\$|M {2}END|>.*<)/.test(line) ? `'${line}'` : line))
    .join("\n")
    .trim();
}

/** One item, headed in SEAMM's way. */
export function dataItem(
  property: Property,
  { warn }: WriteContext,
  text: string = valueText(property),
): string {
  const safe = property.type === "str" ? safeText(text) : text;
  if (safe !== text)
    warn(
      `the text of "${property.name}" is changed: SDF cannot hold its blank lines, outer spaces or markers`,
    );
  return `>  <${typedKey(property)}>\n${safe}\n\n`;
}

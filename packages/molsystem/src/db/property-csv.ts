import type { PropertyDefinition, PropertyType } from "../structure.js";
import { decodeText, normalizeText } from "../text.js";
import { checkDefinition } from "./property-definitions.js";

interface Row {
  readonly line: number;
  readonly fields: string[];
}

/** The rows that are not blank. The delimiter is the first comma, semicolon or tab. */
function readRows(text: string): Row[] {
  const delimiter = /[,;\t]/.exec(text)?.[0] ?? ",";
  const field = new RegExp(
    `(?: *"([^"]*(?:""[^"]*)*)" *|(?! *")([^${delimiter}\\n]*))(${delimiter}|\\n|$)`,
    "y",
  );
  const rows: Row[] = [];
  let row: Row = { line: 1, fields: [] };
  for (let line = 1; ; ) {
    const match = field.exec(text);
    if (!match)
      throw new Error(`Line ${line}: a quoted field does not end where it should. Double any " inside it.`);
    row.fields.push((match[1]?.replaceAll('""', '"') ?? match[2]!).trim());
    line += match[0].split("\n").length - 1;
    if (match[3] === delimiter) continue;
    if (row.fields.some(Boolean)) rows.push(row);
    if (match[3] === "") return rows;
    row = { line, fields: [] };
  }
}

/**
 * The definitions in a CSV file whose first row names the columns: `Property` (or `Name`) and `Type`, and optionally
 * `Units` and `Description`, in any order and letter case. Other columns are ignored.
 */
export function parsePropertyDefinitions(csv: string | Uint8Array): PropertyDefinition[] {
  const [header, ...rows] = readRows(typeof csv === "string" ? normalizeText(csv) : decodeText(csv));
  const columns = [/^(property|name)$/i, /^type$/i, /^units?$/i, /^description$/i].map(
    (title) => header?.fields.findIndex((field) => title.test(field)) ?? -1,
  );
  if (!header || columns[0]! < 0 || columns[1]! < 0) {
    throw new Error(
      `Line ${header?.line ?? 1}: expected the column titles Property, Type, Units and Description`,
    );
  }
  return rows.map(({ line, fields }) => {
    if (fields.slice(header.fields.length).some(Boolean)) {
      throw new Error(
        `Line ${line}: there are more fields than titles. Put quotes around text that holds a comma.`,
      );
    }
    const [name = "", type = "", units, description] = columns.map((column) => fields[column]);
    const definition = {
      name,
      type: type.toLowerCase() as PropertyType,
      ...(units && { units }),
      ...(description && { description }),
    };
    try {
      checkDefinition(definition);
    } catch (cause) {
      throw new Error(`Line ${line}: ${(cause as Error).message}`, { cause });
    }
    return definition;
  });
}

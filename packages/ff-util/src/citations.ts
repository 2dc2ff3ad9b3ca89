import type { EnergyExpression } from "./expression/types.js";
import type { Forcefield } from "./forcefield.js";
import { sourcesOf } from "./report.js";

/** A source of parameters, in the form that a step's `cite` takes. */
export interface ForcefieldCitation {
  readonly key: string;
  /** Each as `Family, Given`. */
  readonly authors: readonly string[];
  readonly title: string;
  readonly year?: number;
  readonly journal?: string;
  readonly volume?: string;
  readonly pages?: string;
  readonly doi?: string;
}

const ACCENTS: Readonly<Record<string, string>> = {
  "'": "\u0301",
  "`": "\u0300",
  '"': "\u0308",
  "^": "\u0302",
  "~": "\u0303",
};

function plain(tex: string): string {
  return tex
    .replace(/\\(['`"^~])\{?([a-z])/gi, (_, accent: string, letter: string) => letter + ACCENTS[accent])
    .replace(/[{}\\]/g, "")
    .replace(/\s+/g, " ")
    .normalize()
    .trim();
}

/** Where the value that starts here ends: at the first comma or closing brace outside its braces and quotes. */
function endOfValue(text: string, start: number): number {
  let [depth, isQuoted] = [0, false];
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === "{") depth++;
    else if (depth > 0) depth -= Number(character === "}");
    else if (character === '"') isQuoted = !isQuoted;
    else if (!isQuoted && (character === "," || character === "}")) return at;
  }
  return text.length;
}

/** The entries of some BibTeX that have an author and a title. */
export function parseBibtex(bibtex: string): ForcefieldCitation[] {
  return [...bibtex.matchAll(/@\w+\s*\{\s*([^,\s]+)\s*(?=,)/g)].flatMap((entry) => {
    const fields = new Map<string, string>();
    const start = /,\s*([\w-]+)\s*=\s*/y;
    start.lastIndex = entry.index + entry[0].length;
    for (let field = start.exec(bibtex); field; field = start.exec(bibtex)) {
      const end = endOfValue(bibtex, start.lastIndex);
      const value = bibtex.slice(start.lastIndex, end).trim();
      fields.set(field[1]!.toLowerCase(), plain(value.replace(/^"(.*)"$/s, "$1")));
      start.lastIndex = end;
    }
    const { author, title, year, journal, volume, pages, doi } = Object.fromEntries(fields);
    if (!author || !title) return [];
    const authors = author
      .split(" and ")
      .map((name) => (name.includes(",") ? name : name.replace(/^(.*) (\S+)$/, "$2, $1")));
    return {
      key: entry[1]!,
      authors,
      title,
      year: Number(year) || undefined,
      journal,
      volume,
      pages: pages?.replace("--", "-"),
      doi,
    };
  });
}

/** The references of the rows that an expression uses. One with no BibTeX is cited by its text. */
export function citationsOf(forcefield: Forcefield, expression: EnergyExpression): ForcefieldCitation[] {
  const rows = new Map(
    sourcesOf(expression).flatMap(({ row }) => (row ? [[`${row.file}\n${row.reference}`, row]] : [])),
  );
  return [...rows.values()].flatMap((row) => {
    const reference = forcefield.reference(row);
    if (!reference) return [];
    const entries = parseBibtex(reference.bibtex ?? "");
    if (entries.length > 0) return entries;
    const file = row.file.replace(/^.*[\\/]/, "");
    // Some references repeat themselves as a RIS record.
    const [text = ""] = reference.text.split(/^[ \t]*TY\s+- /m);
    return {
      key: `${file}-${row.reference}`.replace(/[^\w.-]/g, "-"),
      authors: [reference.author || "Anonymous"],
      title: `${file}, reference ${row.reference}: ${plain(text)}`,
      year: Number(/\b\d{4}\b/.exec(reference.date ?? "")?.[0]) || undefined,
    };
  });
}

import type { Reference } from "../../job-protocol.js";

/** TeX's accents, as combining characters. */
const ACCENTS: Readonly<Record<string, string>> = {
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  '"': "\u0308",
  v: "\u030c",
  c: "\u0327",
};
const LETTERS: Readonly<Record<string, string>> = {
  ss: "ß",
  o: "ø",
  O: "Ø",
  l: "ł",
  L: "Ł",
  aa: "å",
  AA: "Å",
  i: "i",
};

/** Where the brace at `start` closes. */
function closing(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at;
  }
  throw new Error("a brace is not closed");
}

function fromTex(text: string): string {
  return text
    .replace(/\\(ss|aa|AA|[oOlLi])\b/g, (_, name: string) => LETTERS[name]!)
    .replace(
      /\\([`'^~"]|[vc](?=[{ ]))[{ ]?(\p{L})/gu,
      (_, accent: string, letter: string) => letter + ACCENTS[accent],
    )
    .replace(/\\([&%$#_])|\\\w+(?=\{)|[{}]/g, "$1")
    .replace(/\s+/g, " ")
    .trim()
    .normalize();
}

function fieldsOf(entry: string): Map<string, string> {
  const fields = new Map<string, string>();
  const field = /,\s*([\w-]+)\s*=\s*(?:(\{)|"((?:\\.|[^"\\])*)"|([^,}\s]*))/g;
  for (let match = field.exec(entry); match; match = field.exec(entry)) {
    const start = field.lastIndex;
    if (match[2]) field.lastIndex = closing(entry, start - 1);
    fields.set(match[1]!.toLowerCase(), fromTex(match[3] ?? match[4] ?? entry.slice(start, field.lastIndex)));
  }
  return fields;
}

function describe(bibtex: string): Reference {
  const { author, title, journal, booktitle, volume, pages, year, version, doi, url } = Object.fromEntries(
    fieldsOf(bibtex),
  );
  const dashed = (text?: string): string | undefined => text?.replaceAll("---", "—").replaceAll("--", "–");
  const joined = (separator: string, ...parts: (string | undefined)[]): string =>
    parts.filter(Boolean).join(separator);
  const authors = author?.replace(/ and others$/, " et al.").replaceAll(" and ", "; ");
  const where = joined(
    ", ",
    joined(" ", journal ?? booktitle, volume),
    dashed(pages),
    version && `Version ${version}`,
  );
  const sentences = [authors, dashed(title), joined(" ", where, year && `(${year})`)]
    .filter((part): part is string => Boolean(part))
    .map((part) => (/[.?!]$/.test(part) ? part : `${part}.`));
  return { text: joined(" ", ...sentences, doi ? undefined : url) || bibtex, doi, bibtex };
}

/** The entries of a BibTeX text, each as it is written and as a sentence. */
export function parseBibtex(text: string): Reference[] {
  const references: Reference[] = [];
  const start = /@(\w+)\s*\{/g;
  for (let match = start.exec(text); match; match = start.exec(text)) {
    start.lastIndex = closing(text, start.lastIndex - 1) + 1;
    if (!/^(comment|string|preamble)$/i.test(match[1]!))
      references.push(describe(text.slice(match.index, start.lastIndex)));
  }
  if (references.length === 0 && text.trim() !== "") throw new Error("it holds no BibTeX entry");
  return references;
}

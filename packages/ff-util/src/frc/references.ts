import type { FrcFile } from "./document.js";

/** A `#reference` section: where parameters were published, and who entered them. */
export interface Reference {
  readonly number: string;
  /** Without the author, the date and the BibTeX. */
  readonly text: string;
  readonly author?: string;
  readonly date?: string;
  readonly bibtex?: string;
}

/** The reference with this number in one of the files that make up `frc`. */
export function findReference(frc: FrcFile, file: string, number: string): Reference | undefined {
  const numbered = frc.sections.filter(({ kind, label }) => kind === "reference" && label === number);
  const section = numbered.find((it) => it.file === file);
  if (!section) return undefined;
  const fields: { author?: string; date?: string } = {};
  const prose: string[] = [];
  const bibtex: string[] = [];
  let depth = 0;
  for (const line of section.lines) {
    const text = line.text.replace(/^@bibtex\s*/i, "");
    const field = depth === 0 && /^@(author|date)\b/i.exec(text)?.[1];
    if (field) fields[field.toLowerCase() as keyof typeof fields] = text.slice(field.length + 1).trim();
    else if (depth > 0 || /^@\w+\s*\{/.test(text)) {
      bibtex.push(text);
      depth = Math.max(0, depth + text.split("{").length - text.split("}").length);
    } else if (text) prose.push(text);
  }
  return {
    number,
    text: prose.join("\n"),
    ...fields,
    ...(bibtex.length > 0 && { bibtex: bibtex.join("\n") }),
  };
}

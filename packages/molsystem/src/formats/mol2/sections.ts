// The text of one mol2 record as its sections, before any chemistry.
import type { Lines } from "../lines.js";
import { show } from "../wording.js";
import { toInteger, words } from "../words.js";

const HEADING = /^\s*@<TRIPOS>\s*(\w+)/i;
const KEPT = ["ATOM", "BOND", "CRYSIN", "UNITY_ATOM_ATTR"];

export interface Row {
  readonly fields: readonly string[];
  readonly line: number;
}

export interface Sections {
  /** The number of the line with the counts. */
  readonly line: number;
  readonly name: string;
  /** Such as `GASTEIGER` or `NO_CHARGES`. */
  readonly chargeType: string;
  readonly comment: string;
  readonly rows: (section: string) => readonly Row[];
}

export const startsMolecule = (line: string): boolean =>
  HEADING.exec(line)?.[1]?.toUpperCase() === "MOLECULE";

/** The lines that are not blank, up to the next heading. The name of a molecule may begin like a comment. */
function readSection(lines: Lines): { text: string; line: number }[] {
  const section = [];
  for (let text = lines.nextFilled(); text !== undefined; text = lines.nextFilled()) {
    if (HEADING.test(text)) {
      lines.back();
      break;
    }
    section.push({ text: text.trim(), line: lines.number });
  }
  return section;
}

/** The record whose MOLECULE heading was just read. */
export function readSections(lines: Lines): Sections {
  const header = readSection(lines);
  const isCounts = (k: number): boolean => /^\d+(\s+\d+){0,4}$/.test(header[k]?.text ?? "");
  // The name may be blank, or a number.
  if (isCounts(0) && !isCounts(1)) header.unshift({ text: "", line: 0 });
  const [name, counts, , chargeType, ...rest] = header;
  if (!counts || !isCounts(1)) {
    throw lines.error(
      `expected the numbers of atoms and bonds after the name, but found ${show(counts?.text ?? "")}`,
      counts?.line,
    );
  }
  const sections = new Map<string, Row[]>();
  for (let heading = lines.next(); heading !== undefined; heading = lines.next()) {
    if (startsMolecule(heading)) {
      lines.back();
      break;
    }
    const title = HEADING.exec(heading)![1]!.toUpperCase();
    const section = readSection(lines).filter(({ text }) => !text.startsWith("#"));
    if (KEPT.includes(title))
      sections.set(
        title,
        section.map(({ text, line }) => ({ fields: words(text), line })),
      );
  }
  const rows = (section: string): readonly Row[] => sections.get(section) ?? [];
  words(counts.text)
    .slice(0, 2)
    .map(toInteger)
    .forEach((stated, k) => {
      const [section, what] = k === 0 ? ["ATOM", "atoms"] : ["BOND", "bonds"];
      if (rows(section).length === stated) return;
      throw lines.error(
        `line ${counts.line} announces ${stated} ${what}, but the record has ${rows(section).length}`,
        rows(section).at(-1)?.line,
      );
    });
  return {
    line: counts.line,
    name: /^\*+$/.test(name!.text) ? "" : name!.text,
    chargeType: chargeType?.text.toUpperCase() ?? "",
    comment: rest.map(({ text }) => text).join(" "),
    rows,
  };
}

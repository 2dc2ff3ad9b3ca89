import { ForcefieldError } from "../error.js";
import { errorAt, type FrcFile, quote, type Section } from "./document.js";
import { type RawRow, rawRows } from "./rows.js";
import { isVersion, newest } from "./versions.js";

/** The `#define` with this name, in any letter case, or the first. */
export function findDefine({ filename, forcefields, sections }: FrcFile, name?: string): Section {
  const defines = sections.filter(({ kind }) => kind === "define");
  if (!defines[0]) {
    throw new ForcefieldError(
      `${filename} has no "#define" section, so it is no forcefield by itself. Name the .frc file that defines one.`,
    );
  }
  if (name === undefined) return defines[0];
  const found =
    defines.find(({ label }) => label === name) ??
    defines.find(({ label }) => label.toLowerCase() === name.toLowerCase());
  if (found) return found;
  throw new ForcefieldError(
    `${filename} has no forcefield ${quote(name)}. It defines ${forcefields.join(", ")}.`,
  );
}

/** The sections that a forcefield is made of, by kind, in the order of its `#define`. */
export function sectionsOf(file: FrcFile, define: Section, version?: string): Map<string, Section[]> {
  if (version !== undefined && !isVersion(version)) {
    throw new ForcefieldError(`The version ${quote(version)} is not dotted numbers, such as 2023.01.29.`);
  }
  const rowsByKind = new Map<string, RawRow[]>();
  for (const row of rawRows(define)) {
    const kind = row.words[0]!.toLowerCase();
    if (row.words.length < 2)
      throw errorAt(row.file, row.line, `expected the label of a "#${kind}" section after ${kind}.`);
    if (!rowsByKind.get(kind)?.push(row)) rowsByKind.set(kind, [row]);
  }
  const byName = new Map(file.sections.map((section) => [`${section.kind} ${section.label}`, section]));
  const chosen = new Map<string, Section[]>();
  for (const [kind, rows] of rowsByKind) {
    const row = newest(rows, version);
    if (!row) continue;
    const sections = row.words.slice(1).flatMap((word) => {
      const label = word.replace(/:optional$/i, "");
      const section = byName.get(`${kind} ${label}`);
      if (section || label !== word) return section ?? [];
      const advice = `Add it, or write ${label}:optional. Was the file cut short?`;
      throw errorAt(row.file, row.line, `there is no section "#${kind} ${label}". ${advice}`);
    });
    chosen.set(kind, sections);
  }
  if (chosen.size === 0) {
    const what = version === undefined ? "no sections" : `nothing as old as version ${version}`;
    throw errorAt(define.file, define.line, `the forcefield ${define.label} has ${what}.`);
  }
  return chosen;
}

import { ForcefieldError } from "../error.js";

/** LAMMPS cuts the lines of a data file at 256 bytes. */
const LINE = 250;

/** Numbers as the shortest text that reads back as the same doubles. */
export function numbers(...values: readonly number[]): string {
  if (!values.every(Number.isFinite)) {
    throw new ForcefieldError(
      `LAMMPS input cannot hold the values ${values.join(" ")}. Check the forcefield's rows.`,
    );
  }
  return values.join(" ");
}

/** Users' text without what LAMMPS acts on even in a comment or a message: line ends, `&`, `$`, `#` and `"`. */
function plain(text: string): string {
  return text.replace(/[^\w *'=+\-/.,:;()]/gu, "?");
}

/** A line with users' text as its comment. */
export function commented(line: string, text: string): string {
  return `${line} # ${plain(text.slice(0, Math.max(0, LINE - line.length - 3)))}`.trim();
}

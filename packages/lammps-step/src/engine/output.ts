import { SECOND_ATTEMPT } from "./embedded/facts.js";

export type ThermoRow = Readonly<Record<string, number>>;

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const NOT_FINITE = /^[-+]?(nan(\(\w*\))?|inf(inity)?)$/i;

/** A message without the place in LAMMPS's source that it comes from. */
export function withoutSource(message: string): string {
  return message.replace(/ ?\([^\s()]+\.(cpp|h):\d+\)/g, "").trim();
}

/** Reads what LAMMPS prints, a line at a time. */
export class OutputReader {
  /** Where the thermodynamic output first had a nan or inf. */
  notFinite: string | undefined;
  /** How many MPI processes LAMMPS says that it has. */
  processes: number | undefined;
  readonly #onRow: ((row: ThermoRow) => void) | undefined;
  /** By their text without its numbers. */
  readonly #warnings = new Map<string, { text: string; count: number }>();
  #dangerousBuilds = 0;
  #heading: readonly string[] | undefined;
  #expectsHeading = false;
  /** The start of a line that another process's warning broke into. */
  #broken = "";

  constructor(onRow?: (row: ThermoRow) => void) {
    this.#onRow = onRow;
  }

  /** Each kind once, in the words of its first. */
  get warnings(): string[] {
    const warnings = [...this.#warnings.values()].map(({ text, count }) =>
      count > 1 ? `${text} (${count} times)` : text,
    );
    if (this.#dangerousBuilds > 0)
      warnings.push(
        `Dangerous builds = ${this.#dangerousBuilds}: the neighbour lists may have been rebuilt too late, so that some forces were missed`,
      );
    return warnings;
  }

  read(text: string): void {
    const line = this.#broken + text;
    const warning = /WARNING(?: on proc \d+)?: ?(.*)/.exec(line);
    this.#broken = warning ? line.slice(0, warning.index) : "";
    // Only a row is joined up again: other text before a warning is a line of its own.
    if (!/^[-+.\de\s]*$/.test(this.#broken)) this.#broken = "";
    if (warning) this.#warn(withoutSource(warning[1]!));
    else if (line === SECOND_ATTEMPT) {
      this.#warnings.clear();
      this.#dangerousBuilds = 0;
      this.#heading = undefined;
    } else this.#readWords(line, line.match(/\S+/g) ?? []);
  }

  #warn(text: string): void {
    const kind = text.replace(/[-+]?\b\d[\d.]*(e[-+]?\d+)?/g, "#");
    const warning = this.#warnings.get(kind) ?? { text, count: 0 };
    warning.count++;
    this.#warnings.set(kind, warning);
  }

  #readWords(line: string, words: readonly string[]): void {
    if (words.length === 0) return;
    const heading = this.#heading;
    if (
      words.length === heading?.length &&
      words.every((word) => NUMBER.test(word) || NOT_FINITE.test(word))
    ) {
      const bad = words.findIndex((word) => NOT_FINITE.test(word));
      const step = words[heading.indexOf("Step")];
      if (bad >= 0) this.notFinite ??= `${heading[bad]} is ${words[bad]}${step ? ` at step ${step}` : ""}`;
      else this.#onRow?.(Object.fromEntries(heading.map((name, index) => [name, Number(words[index])])));
    } else if (line.startsWith("Per MPI rank memory")) this.#expectsHeading = true;
    else if (line.startsWith("Loop time of")) {
      this.#heading = undefined;
      this.processes = Number(/ on (\d+) procs/.exec(line)?.[1]) || undefined;
    } else if (line.startsWith("Dangerous builds =")) this.#dangerousBuilds += Number(words[3]);
    else if (
      this.#expectsHeading ||
      (!heading && words[0] === "Step" && !words.some((word) => NUMBER.test(word)))
    ) {
      this.#heading = words;
      this.#expectsHeading = false;
    } else if (heading && /^\w+ +=|^ +- \[/.test(line)) {
      // The layouts "multi" and "yaml" give no rows, but must not hide a failure.
      if (line.split(/[\s,[\]]+/).some((word) => NOT_FINITE.test(word))) this.notFinite ??= words.join(" ");
    }
  }
}

// The syntax of a .frc file: its sections, with their modifiers and lines. What the lines mean is read later, and only
// for the sections that a forcefield uses.
import { decodeText } from "@seamm-ts/molsystem";
import { ForcefieldError } from "../error.js";

export interface Line {
  readonly text: string;
  /** Counting from 1. */
  readonly line: number;
}

/** From one `#` line to the next. */
export interface Section {
  /** In lower case. */
  readonly kind: string;
  readonly label: string;
  readonly file: string;
  readonly line: number;
  /** The titles after "Version Ref" in the comment above the columns. */
  readonly heading?: readonly string[];
  /** The `@` lines. In a reference they are part of the text. */
  readonly modifiers: readonly Line[];
  /** The other lines, without comments and notes. */
  readonly lines: readonly Line[];
}

/** A `.frc` file with those that it includes. */
export interface FrcFile {
  readonly filename: string;
  /** The names of its forcefields. The first is the default. */
  readonly forcefields: readonly string[];
  readonly sections: readonly Section[];
}

export interface FrcOptions {
  /** For messages, and the sources of parameters. */
  readonly filename?: string;
  /** Gives the file that an `#include` in the file `from` names, or undefined if there is none. */
  include?(path: string, from: string): { filename: string; data: string | Uint8Array } | undefined;
}

const MOST_CHARACTERS = 64 * 2 ** 20;
const MOST_FILES = 1000;

export function errorAt(file: string, line: number, message: string): ForcefieldError {
  return new ForcefieldError(`${file}, line ${line}: ${message}`);
}

/** Text from a file, short enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}

interface OpenSection extends Section {
  heading?: readonly string[];
  readonly modifiers: Line[];
  readonly lines: Line[];
}

class Reader {
  readonly sections = new Map<string, Section>();
  private readonly files = new Set<string>();
  private size = 0;

  constructor(private readonly options: FrcOptions) {}

  read(file: string, data: string | Uint8Array): void {
    if (this.files.has(file)) return;
    this.files.add(file);
    this.size += data.length;
    if (this.size > MOST_CHARACTERS || this.files.size > MOST_FILES) {
      throw new ForcefieldError(
        `${file}: a forcefield may have 64 MiB in ${MOST_FILES} files, with its includes.`,
      );
    }
    let section: OpenSection | undefined;
    const lines = (typeof data === "string" ? data : decodeText(data)).split(/\r\n?|\n/);
    for (const [index, raw] of lines.entries()) {
      const [text, line] = [raw.trim(), index + 1];
      const first = text[0];
      if (first === "#") section = this.directive(file, line, text);
      else if (section && /^!\s*Ver\w*\s+Ref\b/i.test(text))
        section.heading = text.slice(1).trim().split(/\s+/).slice(2);
      else if (!first || first === "!" || first === "\x1a") continue;
      else if (section?.kind === "reference") section.lines.push({ text, line });
      else if (first === ">") continue;
      else if (section) (first === "@" ? section.modifiers : section.lines).push({ text, line });
      else {
        const advice = 'Start a section with "#kind label", or a comment with "!".';
        throw errorAt(file, line, `${quote(text)} is in no section of a .frc file. ${advice}`);
      }
    }
  }

  private directive(file: string, line: number, text: string): OpenSection | undefined {
    const [word = "", label] = text.slice(1).trim().split(/\s+/, 2);
    const kind = word.toLowerCase();
    if (kind === "end" || kind === "version") return undefined;
    if (!label)
      throw errorAt(file, line, `${quote(text)} needs a ${kind === "include" ? "path" : "label"} after it.`);
    if (kind === "include") {
      this.include(file, line, text.slice(1).trim().slice(word.length).trim());
      return undefined;
    }
    if (
      /^#[\s#]/.test(text) &&
      !/^(define|reference)$|[-_(]|^(charges|templates|fragments|equivalence|metadata|buckingham)$/.test(kind)
    ) {
      throw errorAt(file, line, `${quote(text)} would end the section above it. A comment starts with "!".`);
    }
    // Each file numbers its own references.
    const key = kind === "reference" ? `${kind} ${label} ${file}` : `${kind} ${label}`;
    const earlier = this.sections.get(key);
    if (earlier) {
      const place = `${earlier.file}, line ${earlier.line}`;
      throw errorAt(
        file,
        line,
        `"#${kind} ${label}" is already at ${place}. Merge the two, or give this one another label.`,
      );
    }
    const section: OpenSection = { kind, label, file, line, modifiers: [], lines: [] };
    this.sections.set(key, section);
    return section;
  }

  private include(file: string, line: number, rest: string): void {
    const optional = /\smissing_ok$/i.test(rest);
    const path = (optional ? rest.slice(0, -"missing_ok".length) : rest).trim().replace(/^"(.*)"$/, "$1");
    const found = this.options.include?.(path, file);
    if (found) this.read(found.filename, found.data);
    else if (!optional) {
      throw errorAt(
        file,
        line,
        `the included file ${quote(path)} was not found. Add "missing_ok" if it is optional.`,
      );
    }
  }
}

/** Reads a Biosym `.frc` file. `new Forcefield(file)` then makes one of its forcefields ready for use. */
export function parseFrc(data: string | Uint8Array, options: FrcOptions = {}): FrcFile {
  const { filename = "the forcefield file" } = options;
  const reader = new Reader(options);
  reader.read(filename, data);
  const sections = [...reader.sections.values()];
  const forcefields = sections.filter(({ kind }) => kind === "define").map(({ label }) => label);
  return { filename, forcefields, sections };
}

// Dividing a PDB file into entries, each closed by END, and those into models.
import { FormatError } from "../format.js";
import type { Lines } from "../lines.js";
import type { Link } from "../sites/bonds.js";
import { type Lattice, toLattice } from "../sites/crystal-frame.js";
import { show } from "../wording.js";
import { toNumber, words } from "../words.js";
import type { AtomRecords } from "./atoms.js";
import { ConectTable, readLink } from "./bonds.js";

/** What CRYST1 and SCALE say. It holds until the next CRYST1. */
export interface Crystal {
  readonly lattice: Lattice;
  readonly scale: number[][];
  readonly line: number;
}

export interface Model extends AtomRecords {
  /** From the MODEL record. */
  readonly id: string | undefined;
  readonly conect: ConectTable;
  name?: string | undefined;
  crystal?: Crystal | undefined;
}

export interface Entry {
  readonly models: Model[];
  /** The records outside the models. */
  readonly conect: ConectTable;
  readonly links: Link[];
  /** The first fault of each model by its place, and under -1 that of the entry as a whole. */
  readonly faults: Map<number, FormatError>;
  id?: string | undefined;
  name?: string | undefined;
  title?: string | undefined;
  representative?: string | undefined;
}

const CRYST1_FIELDS = [6, 15, 24, 33, 40, 47, 54];
const SCALE_FIELDS = [10, 20, 30, 45, 55];

/** The numbers between these offsets or, failing that, the first words. */
function readNumbers(
  record: string,
  offsets: readonly number[],
  lines: Lines,
): { values: number[]; rest: string } {
  const values = offsets.slice(1).map((end, k) => toNumber(record.slice(offsets[k], end)));
  if (!values.includes(Number.NaN)) return { values, rest: record.slice(offsets.at(-1)! + 1, 66).trim() };
  const found = words(record.slice(6));
  const loose = values.map((_, k) => toNumber(found[k]));
  if (!loose.includes(Number.NaN)) {
    // The symbol has single spaces, and more come between it and Z.
    const rest = record.slice(6).replace(new RegExp(`^(?:\\s*\\S+){${values.length}}`), "");
    return { values: loose, rest: rest.trim().split(/\s{2}/)[0]! };
  }
  throw lines.error(
    `expected ${values.length} numbers after ${record.slice(0, 6)}, but found ${show(record.slice(6))}`,
  );
}

class EntryReader {
  readonly entry: Entry = { models: [], conect: new ConectTable(), links: [], faults: new Map() };
  crystal: Crystal | undefined;
  readonly #lines: Lines;
  #open: Model | undefined;
  #closesModels = false;
  #fromArchive = false;
  #statedModels = 0;

  constructor(lines: Lines, crystal: Crystal | undefined) {
    this.#lines = lines;
    this.crystal = crystal;
  }

  /** Reads up to END, or to the HEADER of another entry. */
  read(): Entry {
    const lines = this.#lines;
    let last = "";
    for (
      let start = lines.offset, record = lines.next();
      record !== undefined;
      start = lines.offset, record = lines.next()
    ) {
      let kind = record.startsWith("ATOM ") ? "ATOM" : record.slice(0, 6).trimEnd().toUpperCase();
      if (kind[0] === "\uFEFF") {
        record = record.slice(1);
        kind = record.slice(0, 6).trimEnd().toUpperCase();
        start++;
      }
      if (kind === "ATOM" || kind === "HETATM") this.#addAtom(start, start + record.length);
      else if (kind === "END") return this.#finish(kind);
      else if (kind === "HEADER" && this.entry.models.length > 0) {
        lines.back();
        if (!this.#open || this.#open.starts.length > 0) return this.#finish("END");
        lines.next();
      } else this.#guard(() => this.#readRecord(kind, record!));
      last = kind || last;
    }
    return this.#finish(last);
  }

  #addAtom(start: number, end: number): void {
    const model = this.#open ?? this.#openModel(undefined);
    model.crystal ??= this.crystal;
    model.starts.push(start);
    model.ends.push(end);
  }

  #openModel(id: string | undefined): Model {
    this.#open = { id, starts: [], ends: [], breaks: [], conect: new ConectTable() };
    this.entry.models.push(this.#open);
    return this.#open;
  }

  #guard(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const place = this.#open ? this.entry.models.length - 1 : -1;
      if (!this.entry.faults.has(place)) this.entry.faults.set(place, error);
    }
  }

  #readRecord(kind: string, record: string): void {
    const [lines, entry] = [this.#lines, this.entry];
    const text = (): string | undefined => record.slice(6, 80).trim() || undefined;
    if (/^MODEL\b/.test(kind)) this.#openModel(words(record.slice(5))[0] || undefined);
    else if (kind === "TER") this.#open?.breaks.push(this.#open.starts.length);
    else if (kind === "ENDMDL") {
      this.#open = undefined;
      this.#closesModels = true;
    } else if (kind === "CONECT")
      (this.#open?.id && this.#ownsConect() ? this.#open : entry).conect.add(record, lines);
    else if (kind === "SSBOND" || kind === "LINK") entry.links.push(readLink(record, lines.number));
    else if (kind === "CRYST1") {
      const { values, rest } = readNumbers(record, CRYST1_FIELDS, lines);
      this.crystal = { lattice: toLattice(values, rest, lines, lines.number), scale: [], line: lines.number };
      if (this.#open) this.#open.crystal = this.crystal;
    } else if (/^SCALE[123]$/.test(kind)) {
      if (this.crystal?.lattice.cell)
        this.crystal.scale[Number(kind[5]) - 1] = readNumbers(record, SCALE_FIELDS, lines).values;
    } else if (kind === "HEADER") entry.id = /^.{61} (\w{4})(?:\s|$)/.exec(record)?.[1];
    else if (kind === "COMPND" && !/^COMPND[ \d]{3}\d /.test(record) && !record.includes("MOL_ID:")) {
      (this.#open ?? entry).name ??= record.slice(6).trim() || (this.#open ? "" : undefined);
    } else if (kind === "TITLE") entry.title ??= text()?.replace(/(?<!\s)\s+t=\s.*/, "");
    else if (kind === "REVDAT") this.#fromArchive = true;
    else if (kind === "NUMMDL") this.#statedModels = Number.parseInt(record.slice(6), 10);
    else if (kind === "REMARK")
      entry.representative ??= /BEST REPRESENTATIVE CONFORMER[^:]*: *(\d+)/.exec(record)?.[1];
    else if (/^(?:ATOM\b|HETATM)/.test(record.trimStart()))
      throw lines.error("the record does not keep to the columns of the format");
  }

  /** In a file without ENDMDL, the records after the last model are those of all. */
  #ownsConect(): boolean {
    return this.#closesModels || this.entry.models.length === 1;
  }

  /** Looks for signs that the file is cut short. `last` is the kind of its last record. */
  #finish(last: string): Entry {
    const [lines, { models }] = [this.#lines, this.entry];
    const { starts = [], ends = [] } = this.#open ?? {};
    const lengthOf = (back: number): number =>
      lines.text.slice(starts.at(back), ends.at(back)).trimEnd().length;
    const cut = (what: string): void =>
      this.#guard(() => {
        throw lines.error(`the file ends ${what}; it seems to be cut short`);
      });
    if (last !== "END" && last !== "MASTER") {
      if (ends.at(-1) === lines.text.length && starts.length > 1 && lengthOf(-1) < Math.min(lengthOf(-2), 78))
        cut("within a record");
      else if (this.#open?.id && this.#closesModels) cut(`before the ENDMDL of model ${this.#open.id}`);
      else if (this.#fromArchive && last !== "ENDMDL") cut("without the END record of an archived entry");
      else if (
        /^(?:ATOM|HETATM|ANISOU)/.test(last) ||
        (last !== "ENDMDL" && last !== "TER" && !lines.text.endsWith("\n"))
      )
        lines.warn("the file has no END record; it may be cut short");
    }
    if (models.length > 0 && models.length < this.#statedModels)
      lines.warn(
        `the entry has ${this.#statedModels} models, but the file only ${models.length}; it may be cut short`,
      );
    return this.entry;
  }
}

/** The entries of a file. Trajectories close every frame with END, and give the cell once. */
export function* readEntries(lines: Lines): Generator<Entry> {
  let crystal: Crystal | undefined;
  while (lines.offset < lines.text.length) {
    const reader = new EntryReader(
      lines,
      /^\s*(?:HEADER|COMPND)/.test(lines.text.slice(lines.offset, lines.offset + 80)) ? undefined : crystal,
    );
    yield reader.read();
    crystal = reader.crystal;
  }
}

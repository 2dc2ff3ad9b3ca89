// The bonds that CONECT, SSBOND and LINK records state.
import type { Lines } from "../lines.js";
import type { Address, BondList, Link } from "../sites/bonds.js";
import { placeKey } from "../sites/sites.js";
import { show } from "../wording.js";
import { toInteger, words } from "../words.js";
import type { AtomRecords } from "./atoms.js";
import { decodeHybrid36 } from "./hybrid36.js";

const HIGHEST_ORDER = 4;
const SERIAL = /^(?:\d+|[\da-z]{5}|\*+)$/i;

/** Serials are compared as text, which serves for decimal, hexadecimal and hybrid-36 alike. */
const toSerial = (field: string): string => field.trim().replace(/^0+(?=.)/, "");

/** The serials of a record. They are read by column, since they touch from 10000 on. */
function splitRecord(record: string): string[] {
  const body = record.slice(6).trimEnd();
  const fields = (body.match(/.{1,5}/g) ?? []).map((field) => (field.length === 5 ? field.trimStart() : "?"));
  const gap = fields.findIndex((field) => !SERIAL.test(field));
  if (gap < 0) return fields;
  // Old files follow the bonds with hydrogen bonds and the id of the entry, each in columns of their own.
  if (fields.slice(gap, 5).every((field) => field === "")) return fields.slice(0, gap);
  const columnar = fields.slice(0, 5).every((field) => field === "" || SERIAL.test(field));
  return columnar ? fields.slice(0, 5).filter(Boolean) : words(body);
}

/** The CONECT records of a model, or of a whole entry. */
export class ConectTable {
  readonly #atoms = new Map<string, { readonly line: number; readonly partners: Map<string, number> }>();
  readonly #seen = new Set<string>();

  get size(): number {
    return this.#atoms.size;
  }

  /** A partner that is repeated raises the order of its bond; a whole record that is repeated does not. */
  add(record: string, lines: Lines): void {
    const serials = splitRecord(record);
    const bad = serials.find((serial) => !SERIAL.test(serial));
    if (bad !== undefined) throw lines.error(`expected the serial number of an atom, but found ${show(bad)}`);
    const key = serials.join();
    if (serials.length < 2 || this.#seen.has(key)) return;
    this.#seen.add(key);
    const [atom, ...partners] = serials.map(toSerial) as [string, ...string[]];
    const entry = this.#atoms.get(atom) ?? { line: lines.number, partners: new Map<string, number>() };
    this.#atoms.set(atom, entry);
    for (const partner of partners) entry.partners.set(partner, (entry.partners.get(partner) ?? 0) + 1);
  }

  /** Adds the bonds among the atoms of a model. */
  apply(
    bonds: BondList,
    serials: ReadonlyMap<string, number>,
    warn: (message: string, line: number) => void,
  ): void {
    for (const [serial, i] of serials) {
      const { line = 0, partners = [] } = this.#atoms.get(serial) ?? {};
      for (const [partner, count] of partners) {
        const j = serials.get(partner);
        if (j === undefined) continue;
        if (i < 0 || j < 0) warn("bonds to a serial number that several atoms have are left out", line);
        else bonds.add(i, j, Math.min(count, HIGHEST_ORDER));
      }
    }
  }

  /** The first line with a serial that no atom has. */
  lineOfUnknown(isKnown: (serial: string) => boolean): number | undefined {
    for (const [atom, { line, partners }] of this.#atoms)
      if (!isKnown(atom) || ![...partners.keys()].every(isKnown)) return line;
    return undefined;
  }
}

/** The atom of each serial, or -1 where several have it. */
export function readSerials({ starts }: AtomRecords, text: string): Map<string, number> {
  const serials = new Map<string, number>();
  starts.forEach((start, atom) => {
    // Some programs let a sixth digit run into the name of the record.
    const serial = toSerial(text.slice(start + (text[start + 4] === " " ? 5 : 6), start + 11));
    serials.set(serial, serials.has(serial) || serial[0] === "*" ? -1 : atom);
  });
  return serials;
}

/** An SSBOND or LINK record. */
export function readLink(record: string, line: number): Link {
  const field = (from: number, to: number): string | undefined => record.slice(from, to).trim() || undefined;
  const place = (chain: number, number: number): string => {
    const digits = record.slice(number, number + 4);
    const value = digits > "9999" ? decodeHybrid36(digits) : toInteger(digits);
    return placeKey(field(chain, chain + 1), value, field(number + 4, number + 5));
  };
  const sulfur = (at: number): Address => ({ name: "SG", place: place(at, at + 2) });
  const atom = (at: number): Address => ({
    name: field(at, at + 4),
    alternate: field(at + 4, at + 5),
    residue: field(at + 5, at + 9),
    place: place(at + 9, at + 10),
  });
  return {
    ends: /^SSBOND/i.test(record) ? [sulfur(15), sulfur(29)] : [atom(12), atom(42)],
    order: 1,
    toImage: (field(59, 65) ?? "1555") !== (field(66, 72) ?? "1555"),
    line: () => line,
  };
}

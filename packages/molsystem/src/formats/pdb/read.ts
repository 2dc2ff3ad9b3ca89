// From the entries of a PDB file to structures, one for each model.
import type { Structure } from "../../structure.js";
import type { ParseOptions } from "../format.js";
import type { Lines } from "../lines.js";
import { addLinks, addressOf, BondList, type Link } from "../sites/bonds.js";
import { standardizeFrame } from "../sites/crystal-frame.js";
import { buildModel, type Details, ensembleDetails } from "../sites/model.js";
import { type Sites, sameAtoms } from "../sites/sites.js";
import { readAtoms } from "./atoms.js";
import { type ConectTable, readSerials } from "./bonds.js";
import { type Entry, type Model, readEntries } from "./entries.js";

const UNKNOWN_SERIAL = "bonds to a serial number that no atom has are left out";

/** Gives the bonds of the models of one entry, in turn. */
class EntryBonds {
  readonly #entry: Entry;
  readonly #lines: Lines;
  readonly #serials = new Set<string>();
  #first: { sites: Sites; bonds: BondList; serials: ReadonlyMap<string, number> } | undefined;
  #named: Link[] | undefined;

  constructor(entry: Entry, lines: Lines) {
    this.#entry = entry;
    this.#lines = lines;
  }

  of(model: Model, sites: Sites): BondList {
    const { conect, links } = this.#entry;
    const first = this.#first;
    const alike = !first || sameAtoms(first.sites, sites);
    const serials =
      conect.size + model.conect.size > 0 ? readSerials(model, this.#lines.text) : new Map<string, number>();
    if (conect.size > 0) for (const serial of serials.keys()) this.#serials.add(serial);
    if (first && alike && model.conect.size === 0 && this.#entry.models[0]!.conect.size === 0)
      return first.bonds;

    const count = sites.atomicNumbers.length;
    const bonds = new BondList(count);
    this.#apply(model.conect, bonds, serials);
    const line = model.conect.lineOfUnknown((serial) => serials.has(serial));
    if (line) this.#lines.warn(UNKNOWN_SERIAL, line);
    // The entry's serials are those of its first model: in a model with other atoms, they are other atoms'.
    const restarts = first?.serials.has(serials.keys().next().value ?? "");
    if (first && restarts && !alike) addLinks(bonds, sites, this.#namedBonds(), true, this.#lines);
    else this.#apply(conect, bonds, serials);
    addLinks(bonds, sites, links, !alike, this.#lines);
    this.#first ??= { sites, bonds, serials };
    return bonds;
  }

  warnOfUnknown(): void {
    const line = this.#first && this.#entry.conect.lineOfUnknown((serial) => this.#serials.has(serial));
    if (line) this.#lines.warn(UNKNOWN_SERIAL, line);
  }

  #apply(table: ConectTable, bonds: BondList, serials: ReadonlyMap<string, number>): void {
    if (table.size > 0) table.apply(bonds, serials, (message, line) => this.#lines.warn(message, line));
  }

  /** The entry's CONECT records by the names of their atoms in the first model. */
  #namedBonds(): Link[] {
    if (this.#named) return this.#named;
    const { sites, serials } = this.#first!;
    const bonds = new BondList(sites.atomicNumbers.length);
    this.#apply(this.#entry.conect, bonds, serials);
    const { i, j, order } = bonds.toBonds();
    const line = this.#entry.conect.lineOfUnknown(() => false)!;
    this.#named = Array.from(order, (type, bond) => ({
      ends: [addressOf(sites, i[bond]!), addressOf(sites, j[bond]!)],
      order: type,
      toImage: false,
      line: () => line,
    }));
    return this.#named;
  }
}

function readSites(entry: Entry, model: Model, place: number, lines: Lines): Sites {
  const sites = readAtoms(model, entry.id, lines);
  const fault = entry.faults.get(place) ?? entry.faults.get(-1);
  if (fault) throw lines.error(fault.cause, fault.line);
  const { lattice, scale, line } = model.crystal ?? {};
  if (lattice?.cell && scale?.flat().length === 12)
    standardizeFrame(sites.coordinates, lattice.cell, scale, (message) => lines.warn(message, line));
  return sites;
}

/** The name of each model and, for a run of models under one name, their places in that system. */
function describe(entries: readonly Entry[]): Map<Model, Details> {
  const runs: { name: string | undefined; members: [Entry, Model][] }[] = [];
  for (const entry of entries) {
    for (const [place, model] of entry.models.entries()) {
      if (model.starts.length === 0) continue;
      const name = model.name ?? entry.id ?? entry.name ?? entry.title;
      const run = runs.at(-1);
      // The frames of a trajectory are entries without an id and of one size.
      const frame = !entry.id && run?.members.at(-1)?.[1].starts.length === model.starts.length;
      if (run && (place > 0 || frame) && (name ?? run.name) === run.name) run.members.push([entry, model]);
      else runs.push({ name, members: [[entry, model]] });
    }
  }
  const details = new Map<Model, Details>();
  for (const { name, members } of runs) {
    const distinct = new Set(members.map(([, { id }]) => id)).size === members.length;
    for (const [k, [entry, model]] of members.entries()) {
      const id = (distinct && model.id) || String(k + 1);
      details.set(model, {
        ...(name && { systemName: name }),
        ...(members.length > 1 && ensembleDetails(id, k + 1, id === entry.representative)),
        ...model.crystal?.lattice,
      });
    }
  }
  return details;
}

export function* readPdb(lines: Lines, options: ParseOptions): Generator<Structure> {
  const entries = [...readEntries(lines)];
  const details = describe(entries);
  let number = 0;
  let earlier: Structure | undefined;
  for (const entry of entries) {
    const bonds = new EntryBonds(entry, lines);
    for (const [place, model] of entry.models.entries()) {
      if (model.starts.length === 0) continue;
      const structure = lines.record(details.size > 1 ? "model" : "", ++number, () => {
        const sites = readSites(entry, model, place, lines);
        return buildModel(sites, bonds.of(model, sites), details.get(model)!, { lines, options, earlier });
      });
      if (structure) yield structure;
      earlier = structure ?? earlier;
    }
    bonds.warnOfUnknown();
    // A fault where there are no atoms belongs to no structure.
    for (const [place, fault] of entry.faults) {
      if (
        place < 0
          ? entry.models.some(({ starts }) => starts.length > 0)
          : entry.models[place]!.starts.length > 0
      )
        continue;
      lines.record("", ++number, () => {
        throw lines.error(fault.cause, fault.line);
      });
    }
  }
  if (number === 0) throw lines.error("the file ends without any ATOM or HETATM record");
}

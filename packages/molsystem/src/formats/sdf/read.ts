// SDF records and single molfiles as structures, with what SEAMM adds to them.

import { createStructure } from "../../create.js";
import type { Bonds, Column, Structure } from "../../structure.js";
import { sum } from "../../sum.js";
import { plainProperties } from "../items.js";
import type { Lines } from "../lines.js";
import { simpleBonds } from "../simple-bonds.js";
import { joinsByName, numberConfigurations } from "../systems.js";
import { bondSums, openValence } from "../valence.js";
import { show } from "../wording.js";
import { type DataItems, readDataItems } from "./data-items.js";
import { isFlat, PROGRAM, RADICAL_ELECTRONS, type Table, UNPAIRED_ELECTRONS } from "./molfile.js";
import { fromBondRows, type Overrides, takeOverrides } from "./overrides.js";
import { readV2000 } from "./v2000.js";
import { readV3000 } from "./v3000.js";

const VERSIONED_COUNTS = /^[ \d]{2}\d[ \d]{2}\d.*V2000\s*$|^\s*\d[ \d]*V3000\s*$/i;
const OLD_COUNTS = /^[ \d]{2}\d[ \d]{2}\d[ \d]*$/;
/** In Å: far more than the rounding of a table. */
const MOVED = 0.01;

interface Header {
  readonly title: string;
  readonly program: string;
  readonly counts: string;
  /** The number of the counts line. */
  readonly line: number;
}

/** A blank line may be a title, so stray ones show only by where the counts are. */
function readHeader(lines: Lines): Header {
  const header: string[] = [];
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    if (VERSIONED_COUNTS.test(line) || (header.length === 3 && OLD_COUNTS.test(line) && line.length > 8)) {
      return { title: header[0] ?? "", program: header[1] ?? "", counts: line, line: lines.number };
    }
    if (line.startsWith("$$$$")) {
      if (header.some(Boolean)) throw lines.error("the record ends before the counts line");
      header.length = 0;
    } else if (header.length < 3 || header[0] === "") {
      if (header.push(line.trim()) > 3) header.shift();
    } else if (line.trim() !== "") {
      throw lines.error(
        `expected the counts line of a molfile after three header lines, but found ${show(line)}`,
      );
    }
  }
  throw lines.error("the file ends before the counts line");
}

/** Whether the record leaves hydrogens to be understood, as drawings do. */
function impliesHydrogens({ atomicNumbers, charges, radicals, valences, bonds }: Table): boolean {
  const sums = bondSums(atomicNumbers.length, bonds);
  return atomicNumbers.some(
    (z, atom) =>
      !valences[atom] && openValence(z, charges[atom]!, RADICAL_ELECTRONS[radicals[atom]!]!, sums[atom]!) > 0,
  );
}

/** Python SEAMM marks atom 1 with the net charge and the multiplicity. Keeps only what suits that atom's bonds. */
function correctFirstAtom({ atomicNumbers, charges, radicals, bonds }: Table, netCharge: number): void {
  if (!charges[0] && !radicals[0]) return;
  const bondSum = bondSums(atomicNumbers.length, bonds)[0]!;
  const fit = [charges[0]!, 0]
    .flatMap((charge) => [0, radicals[0]!].map((radical) => ({ charge, radical })))
    .find(
      ({ charge, radical }) =>
        openValence(atomicNumbers[0]!, charge, RADICAL_ELECTRONS[radical]!, bondSum) === 0,
    );
  charges[0] = fit?.charge ?? (sum(charges) === netCharge ? charges[0]! : 0);
  radicals[0] = fit?.radical ?? 0;
}

/** The multiplicity that a molfile states or implies; undefined leaves it to the parity of the electrons. */
export function multiplicityOf(
  table: Table,
  incomplete: boolean = impliesHydrogens(table),
): number | undefined {
  if (!incomplete && !table.radicals.some(Boolean)) return undefined;
  return table.radicals.reduce((total, code) => total + UNPAIRED_ELECTRONS[code]!, 1);
}

function attributesOf({ charges, isotopes, radicals }: Table): Record<string, Column> | undefined {
  const attributes: Record<string, Column> = {};
  if (charges.some(Boolean)) attributes.formal_charge = charges;
  if (isotopes.some(Boolean)) attributes.isotope = isotopes;
  if (radicals.some(Boolean))
    attributes.radical_electrons = Float64Array.from(radicals, (code) => RADICAL_ELECTRONS[code]!);
  return Object.keys(attributes).length > 0 ? attributes : undefined;
}

/** Other programs edit the table and pass the items on unchanged, so the two may disagree. */
function coordinatesOf(table: Table, { xyz, cell }: Overrides, lines: Lines, line: number): Float64Array {
  if (!xyz) return table.coordinates;
  const coordinates = table.coordinates.map((_, k) => xyz[Math.floor(k / 3)]![k % 3]!);
  // In a cell, Python SEAMM moves the molecules of the table by whole translations.
  if (!cell && coordinates.some((value, k) => Math.abs(value - table.coordinates[k]!) > MOVED)) {
    lines.warn(
      'the atoms are not where the item "SEAMM|XYZ|json|" puts them, and the item is used. If another program moved them, delete the item',
      line,
    );
  }
  return coordinates;
}

function bondsOf(
  { bonds, atomicNumbers: { length: atoms } }: Table,
  stated: Overrides,
  lines: Lines,
  line: number,
): Bonds {
  if (!stated.bonds) return bonds;
  const exact = fromBondRows(stated.bonds);
  const pairs = ({ i, j }: Bonds): string =>
    Float64Array.from(i, (atom, k) => Math.min(atom, j[k]!) * atoms + Math.max(atom, j[k]!))
      .sort()
      .join();
  if (pairs(simpleBonds(exact, atoms)) === pairs(bonds)) return exact;
  lines.warn('the item "exact bonds" is left out, since the table has other bonds', line);
  return bonds;
}

function toStructure(
  { title, program, line }: Header,
  table: Table,
  stated: Overrides,
  lines: Lines,
): Structure {
  if (/[\d ]2D/.test(program)) lines.warn("the coordinates are those of a 2D drawing", line);
  if (table.hasWedges && isFlat(table.coordinates)) {
    lines.warn("wedges are not kept, so the stereochemistry of the drawing is lost", line);
  }
  if (stated.charge !== undefined && !program.startsWith(PROGRAM)) correctFirstAtom(table, stated.charge);
  const incomplete = !(stated.cell && stated.bonds) && impliesHydrogens(table);
  if (incomplete) lines.warn("some hydrogens are not listed, and none are added", line);
  const [, system = title, configuration] = /^SEAMM=([^/]*)\/(.*)$/.exec(title) ?? [];
  const systemName = stated.systemName ?? system;
  const configurationName = stated.configurationName ?? configuration;
  const attributes = attributesOf(table);
  return lines.check(line, () =>
    createStructure({
      ...(systemName && { systemName }),
      ...(configurationName && { configurationName }),
      atomicNumbers: table.atomicNumbers,
      coordinates: coordinatesOf(table, stated, lines, line),
      ...(attributes && { attributes }),
      bonds: bondsOf(table, stated, lines, line),
      charge: stated.charge,
      multiplicity: stated.multiplicity || multiplicityOf(table, incomplete),
      ...(stated.cell && { cell: stated.cell }),
      ...(stated.cell && stated.statedGroup && { statedGroup: stated.statedGroup }),
    }),
  );
}

/** Whether anything but blank lines and ends of records is left. */
function hasRecord({ text, offset }: Lines): boolean {
  const content = /[^\s$\cZ]/g;
  content.lastIndex = offset;
  return content.test(text);
}

/** Goes past the end of the record that the last line is in. */
function skipRecord(lines: Lines): void {
  lines.back();
  lines.skipTo((line) => line.trimStart().startsWith("$$$$"));
  lines.next();
}

export function readSdf(lines: Lines): Structure[] {
  const records: { structure: Structure; items: DataItems; joins: boolean }[] = [];
  for (let number = 1; hasRecord(lines); number++) {
    let items!: DataItems;
    let stated!: Overrides;
    const structure = lines.record("record", number, () => {
      const header = readHeader(lines);
      const table = /V3000/i.test(header.counts) ? readV3000(lines) : readV2000(lines, header.counts);
      items = readDataItems(lines);
      stated = takeOverrides(items, table.atomicNumbers.length, lines);
      return toStructure(header, table, stated, lines);
    });
    if (structure) {
      const before = records.at(-1)?.structure;
      const place = stated.configurationNumber;
      const joins =
        place === undefined
          ? joinsByName(before, structure)
          : place > 1 && before !== undefined && before.systemName === structure.systemName;
      records.push({ structure, items, joins });
    } else skipRecord(lines);
  }
  const plain = plainProperties(
    records.map(({ items }) => items.plain),
    "SDF",
  );
  const structures = records.map(({ structure, items }, record) => {
    const properties = [
      ...Array.from(items.seamm.values(), ({ property }) => property),
      ...plain[record]!.filter(({ name }) => !items.seamm.has(name)),
    ];
    return properties.length > 0 ? { ...structure, properties } : structure;
  });
  return numberConfigurations(
    structures,
    records.map(({ joins }) => joins),
  );
}

// SDF records and single molfiles as structures, with what SEAMM adds to them.
import { createStructure } from "../create.js";
import type { CellParameters, PropertyValue, Structure } from "../structure.js";
import type { Format } from "./format.js";
import type { Lines } from "./lines.js";
import { type Molfile, readMolfile } from "./molfile.js";
import { type DataItems, plainProperties, readDataItems } from "./sdf-data.js";

/** By the radical code of a molfile: none, singlet, doublet, triplet. */
const RADICAL_ELECTRONS = [0, 2, 1, 2] as const;
const UNPAIRED_ELECTRONS = [0, 0, 1, 2] as const;

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);

/** The bond orders at each atom, added up, with 1.5 for aromatic. */
function bondSums({ atomicNumbers, bonds }: Molfile): Float64Array {
  const sums = new Float64Array(atomicNumbers.length);
  bonds.order.forEach((order, bond) => {
    sums[bonds.i[bond]!]! += order > 3 ? 1.5 : order;
    sums[bonds.j[bond]!]! += order > 3 ? 1.5 : order;
  });
  return sums;
}

/** How many more bonds C, N or O would take, to the nearest whole one; NaN for other elements. */
function openValence(z: number, charge: number, radical: number, bondSum: number): number {
  if (z < 6 || z > 8) return Number.NaN;
  return Math.trunc(4 - Math.abs(z - charge - 6) - RADICAL_ELECTRONS[radical]! - bondSum);
}

/** Whether the record leaves hydrogens to be understood, as drawings do. */
function impliesHydrogens(molfile: Molfile): boolean {
  const { atomicNumbers, charges, radicals, hasValence } = molfile;
  const sums = bondSums(molfile);
  return atomicNumbers.some(
    (z, atom) => !hasValence[atom] && openValence(z, charges[atom]!, radicals[atom]!, sums[atom]!) > 0,
  );
}

/** Python SEAMM marks atom 1 with the net charge and the multiplicity. Keeps only what suits that atom's bonds. */
function correctFirstAtom(molfile: Molfile, netCharge: number): void {
  const { atomicNumbers, charges, radicals } = molfile;
  if (!charges[0] && !radicals[0]) return;
  const bondSum = bondSums(molfile)[0]!;
  const readings = [charges[0]!, 0].flatMap((charge) =>
    [0, radicals[0]!].map((radical) => ({ charge, radical })),
  );
  const fit = readings.find(
    ({ charge, radical }) => openValence(atomicNumbers[0]!, charge, radical, bondSum) === 0,
  );
  charges[0] = fit?.charge ?? (sum(charges) === netCharge ? charges[0]! : 0);
  radicals[0] = fit?.radical ?? 0;
}

const isNumber = (value: unknown): value is number => typeof value === "number";
const isString = (value: unknown): value is string => typeof value === "string";
const isList = (value: unknown, length: number, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length === length && value.every(fits);

interface Overrides {
  readonly charge?: number;
  readonly multiplicity?: number;
  readonly xyz?: number[][];
  readonly cell?: CellParameters;
  readonly systemName?: string;
  readonly configurationName?: string;
}

/** Removes the six items that describe the structure, and so are not properties. */
function takeOverrides({ seamm }: DataItems, atoms: number, lines: Lines): Overrides {
  const take = <T extends PropertyValue>(
    name: string,
    expected: string,
    fits: (value: unknown) => boolean,
  ): T | undefined => {
    const item = seamm.get(name);
    seamm.delete(name);
    if (item && !fits(item.property.value))
      throw lines.error(`the item "${name}" should be ${expected}`, item.line);
    return item?.property.value as T | undefined;
  };
  return {
    charge: take<number>("net charge", "a whole number", Number.isInteger),
    multiplicity: take<number>("spin multiplicity", "a whole number", Number.isInteger),
    xyz: take<number[][]>("XYZ", `x, y and z for each of the ${atoms} atoms`, (value) =>
      isList(value, atoms, (row) => isList(row, 3, isNumber)),
    ),
    cell: take<CellParameters>("cell", "six numbers", (value) => isList(value, 6, isNumber)),
    systemName: take<string>("system name", "text", isString),
    configurationName: take<string>("configuration name", "text", isString),
  };
}

/** The multiplicity that a molfile states or implies; undefined leaves it to the parity of the electrons. */
function multiplicityOf(molfile: Molfile, lines: Lines): number | undefined {
  const incomplete = impliesHydrogens(molfile);
  if (incomplete) lines.warn("some hydrogens are not listed, and none are added", molfile.line);
  if (!incomplete && !molfile.radicals.some(Boolean)) return undefined;
  return molfile.radicals.reduce((total, code) => total + UNPAIRED_ELECTRONS[code]!, 1);
}

function toStructure(molfile: Molfile, items: DataItems, lines: Lines): Structure {
  const { atomicNumbers, bonds, title } = molfile;
  if (molfile.isDrawing) lines.warn("the coordinates are those of a 2D drawing", molfile.line);
  const stated = takeOverrides(items, atomicNumbers.length, lines);
  if (stated.charge !== undefined) correctFirstAtom(molfile, stated.charge);
  const [, system = title, configuration] = /^SEAMM=([^/]*)\/(.*)$/.exec(title) ?? [];
  const systemName = stated.systemName ?? system;
  const configurationName = stated.configurationName ?? configuration;
  const attributes = Object.entries({
    formal_charge: molfile.charges,
    isotope: molfile.isotopes,
    radical_electrons: Float64Array.from(molfile.radicals, (code) => RADICAL_ELECTRONS[code]!),
  }).filter(([, column]) => column.some(Boolean));
  return lines.check(molfile.line, () =>
    createStructure({
      ...(systemName && { systemName }),
      ...(configurationName && { configurationName }),
      atomicNumbers,
      coordinates: stated.xyz ?? molfile.coordinates,
      ...(attributes.length > 0 && { attributes: Object.fromEntries(attributes) }),
      bonds,
      charge: stated.charge,
      multiplicity: stated.multiplicity || multiplicityOf(molfile, lines),
      ...(stated.cell && { cell: stated.cell }),
    }),
  );
}

function read(lines: Lines): Structure[] {
  const records: { structure: Structure; items: DataItems }[] = [];
  for (;;) {
    lines.context = `record ${records.length + 1}`;
    const molfile = readMolfile(lines);
    if (!molfile) break;
    const items = readDataItems(lines);
    records.push({ structure: toStructure(molfile, items, lines), items });
  }
  const plain = plainProperties(records.map(({ items }) => items.plain));
  return records.map(({ structure, items }, record) => {
    const properties = [
      ...Array.from(items.seamm.values(), ({ property }) => property),
      ...plain[record]!.filter(({ name }) => !items.seamm.has(name)),
    ];
    return properties.length > 0 ? { ...structure, properties } : structure;
  });
}

export const sdf: Format = {
  name: "sdf",
  extensions: ["sdf", "sd", "mol", "mdl"],
  detect: (start) => /V[23]000[ \t]*$|^M {2}END/m.test(start),
  read,
};

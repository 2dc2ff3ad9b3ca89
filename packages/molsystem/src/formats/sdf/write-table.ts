// A structure as a molfile, from its header to M  END.

import { AROMATIC } from "../../bond-orders.js";
import { elementSymbol } from "../../elements.js";
import type { Bonds, Structure } from "../../structure.js";
import { sum } from "../../sum.js";
import type { WriteContext } from "../format.js";
import { kekuleOrders } from "../kekule.js";
import {
  bondSums,
  formalCharges,
  lacksHydrogens,
  numbersOf,
  openValence,
  radicalElectrons,
} from "../valence.js";
import { oneLine } from "../wording.js";
import {
  AROMATIC_TYPE,
  HIGHEST_CHARGE,
  HIGHEST_MASS,
  isFlat,
  NO_VALENCE,
  PROGRAM,
  RADICAL_ELECTRONS,
  type Table,
} from "./molfile.js";

const V2000_MOST = 999;
const PAIRS_PER_LINE = 8;
const LINE_LENGTH = 80;
const HALOGENS = [9, 17, 35, 53];

function checked(values: Float64Array, name: string, low: number, high: number): Float64Array {
  const atom = values.findIndex((value) => !Number.isInteger(value) || value < low || value > high);
  if (atom < 0) return values;
  throw new RangeError(
    `atom ${atom + 1} has the ${name} ${values[atom]}; a molfile holds whole numbers from ${low} to ${high}`,
  );
}

/** A reader adds hydrogens to an atom that is short of bonds, unless its valence is stated. */
function statedValences(
  structure: Structure,
  charges: Float64Array,
  radicals: Uint8Array,
  bonds: Bonds,
): Uint8Array {
  const { atomicNumbers } = structure;
  const valences = new Uint8Array(atomicNumbers.length);

  const sums = bondSums(atomicNumbers.length, bonds);
  const aromatic = new Uint8Array(atomicNumbers.length);
  bonds.order.forEach((order, bond) => {
    if (order === AROMATIC) aromatic[bonds.i[bond]!] = aromatic[bonds.j[bond]!] = 1;
  });
  return valences.map((_, atom) => {
    const [z, bondSum] = [atomicNumbers[atom]!, sums[atom]!];
    const isComplete =
      z === 1 || HALOGENS.includes(z)
        ? bondSum === 1
        : openValence(z, charges[atom]!, RADICAL_ELECTRONS[radicals[atom]!]!, bondSum) <= 0;
    return isComplete || aromatic[atom] || bondSum >= NO_VALENCE ? 0 : bondSum || NO_VALENCE;
  });
}

function hasTetrahedralCarbon({ atomicNumbers, bonds }: Structure): boolean {
  const degrees = bondSums(atomicNumbers.length, { ...bonds, order: bonds.order.map(() => 1) });
  return atomicNumbers.some((z, atom) => z === 6 && degrees[atom] === 4);
}

/** The table of a structure, given the bonds that a table can hold. */
export function toTable(structure: Structure, given: Bonds, { warn }: WriteContext): Table {
  const charges = checked(formalCharges(structure), "formal charge", -HIGHEST_CHARGE, HIGHEST_CHARGE);
  const bonds = { ...given, order: kekuleOrders(structure.atomicNumbers, given, charges) };
  const isSkeleton = !structure.cell && lacksHydrogens(structure, charges);
  const electrons = radicalElectrons(structure, charges);
  if (electrons.some((count) => count > 2))
    warn("a molfile marks at most two radical electrons on an atom; more are left unmarked");
  const pairCode = structure.multiplicity > sum(electrons.filter((count) => count === 1)) + 1 ? 3 : 1;
  const radicals = Uint8Array.from(electrons, (count) => (count === 1 ? 2 : count === 2 ? pairCode : 0));
  return {
    atomicNumbers: structure.atomicNumbers,
    coordinates: structure.coordinates,
    charges,
    isotopes: checked(numbersOf(structure, "isotope"), "mass number", 0, HIGHEST_MASS),
    radicals,
    valences: isSkeleton
      ? new Uint8Array(charges.length)
      : statedValences(structure, charges, radicals, bonds),
    isDrawing: isFlat(structure.coordinates) && (isSkeleton || hasTetrahedralCarbon(structure)),
    bonds,
  };
}

const three = (value: number): string => String(value).padStart(3);
const bondType = (order: number): number => (order === AROMATIC ? AROMATIC_TYPE : order);

function pairLines(tag: string, values: Float64Array | Uint8Array): string[] {
  const pairs = [...values.keys()]
    .filter((atom) => values[atom])
    .map((atom) => ` ${three(atom + 1)} ${three(values[atom]!)}`);
  return Array.from({ length: Math.ceil(pairs.length / PAIRS_PER_LINE) }, (_, line) => {
    const some = pairs.slice(line * PAIRS_PER_LINE, (line + 1) * PAIRS_PER_LINE);
    return `M  ${tag}${three(some.length)}${some.join("")}`;
  });
}

function v2000({
  atomicNumbers,
  coordinates,
  charges,
  isotopes,
  radicals,
  valences,
  bonds,
}: Table): string[] {
  const place = (k: number): string => coordinates[k]!.toFixed(4).padStart(10);
  return [
    `${three(atomicNumbers.length)}${three(bonds.order.length)}  0  0  0  0  0  0  0  0999 V2000`,
    ...Array.from(atomicNumbers, (z, atom) => {
      const charge = charges[atom]!;
      const code = charge !== 0 && Math.abs(charge) <= 3 ? 4 - charge : 0;
      const xyz = place(3 * atom) + place(3 * atom + 1) + place(3 * atom + 2);
      return `${xyz} ${elementSymbol(z).padEnd(3)} 0${three(code)}  0  0  0${three(valences[atom]!)}  0  0  0  0  0  0`;
    }),
    ...Array.from(
      bonds.order,
      (order, k) => `${three(bonds.i[k]! + 1)}${three(bonds.j[k]! + 1)}${three(bondType(order))}  0`,
    ),
    ...pairLines("CHG", charges),
    ...pairLines("RAD", radicals),
    ...pairLines("ISO", isotopes),
  ];
}

/** An entry, continued on further lines between its words where it is too long for one. */
function entry(fields: readonly (string | number)[]): string {
  let [text, line] = ["", "M  V30"];
  for (const field of fields) {
    if (line.length + String(field).length + 3 > LINE_LENGTH) [text, line] = [`${text}${line} -\n`, "M  V30"];
    line += ` ${field}`;
  }
  return text + line;
}

function v3000({
  atomicNumbers,
  coordinates,
  charges,
  isotopes,
  radicals,
  valences,
  bonds,
}: Table): string[] {
  const block = (name: string, entries: string[]): string[] =>
    entries.length > 0 ? [`M  V30 BEGIN ${name}`, entries.join("\n"), `M  V30 END ${name}`] : [];
  const atoms = Array.from(atomicNumbers, (z, atom) => {
    const xyz = [0, 1, 2].map((axis) => coordinates[3 * atom + axis]!.toFixed(6));
    const fields = [atom + 1, elementSymbol(z), ...xyz, 0];
    if (charges[atom]) fields.push(`CHG=${charges[atom]}`);
    if (radicals[atom]) fields.push(`RAD=${radicals[atom]}`);
    if (isotopes[atom]) fields.push(`MASS=${isotopes[atom]}`);
    if (valences[atom]) fields.push(`VAL=${valences[atom] === NO_VALENCE ? -1 : valences[atom]}`);
    return entry(fields);
  });
  return [
    "  0  0  0  0  0  0  0  0  0  0999 V3000",
    ...block("CTAB", [
      `M  V30 COUNTS ${atoms.length} ${bonds.order.length} 0 0 0`,
      ...block("ATOM", atoms),
      ...block(
        "BOND",
        Array.from(
          bonds.order,
          (order, k) => `M  V30 ${k + 1} ${bondType(order)} ${bonds.i[k]! + 1} ${bonds.j[k]! + 1}`,
        ),
      ),
    ]),
  ];
}

/** Text for a line of the header, quoted if a reader would take it for the counts or for the end of the record. */
function headerLine(text: string): string {
  const line = oneLine(text);
  return /^\$\$\$\$|V[23]000$/i.test(line) ? `"${line}"` : line;
}

/** A molfile: V2000, unless there are over 999 atoms or bonds or a coordinate is too wide for its columns. */
export function molfileText(
  table: Table,
  title: string,
  { comment = "", v3000: forced }: WriteContext,
): string {
  const fits =
    Math.max(table.atomicNumbers.length, table.bonds.order.length) <= V2000_MOST &&
    table.coordinates.every((value) => value > -9999.99995 && value < 99999.99995);
  const header = [
    headerLine(title),
    `  ${PROGRAM}${(table.isDrawing ? "2D" : "3D").padStart(12)}`,
    headerLine(comment),
  ];
  return [...header, ...(fits && !forced ? v2000 : v3000)(table), "M  END\n"].join("\n");
}

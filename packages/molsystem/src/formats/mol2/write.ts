// Structures as Tripos mol2 records.

import { AROMATIC } from "../../bond-orders.js";
import { spaceGroupNumber } from "../../crystal/index.js";
import { elementSymbol } from "../../elements.js";
import type { Bonds, Structure } from "../../structure.js";
import type { WriteContext } from "../format.js";
import { tableBonds } from "../simple-bonds.js";
import { formalCharges, numbersOf } from "../valence.js";
import { fullName, oneLine } from "../wording.js";
import {
  elementOfType,
  isPseudoAtom,
  PARTIAL_CHARGE,
  RESIDUE_NAME,
  RESIDUE_NUMBER,
  sybylTypes,
  TYPE,
} from "./types.js";

const word = (value: unknown): string => String(value || "").replace(/[\s\p{Cc}]+/gu, "_");
const right = (value: string | number, width: number): string => String(value).padStart(width);

/** The types that the structure came with, as long as each still gives its element. */
function keptTypes({ atomicNumbers, attributes }: Structure, bonds: Bonds): string[] | undefined {
  const column = attributes?.[TYPE];
  if (!column) return undefined;
  const types = Array.from<unknown, string>(column, word);
  const isSybyl = types.some((type) => type.includes("."));
  const bonded = new Set([...bonds.i, ...bonds.j]);
  const fits = (type: string, atom: number): boolean =>
    !isPseudoAtom(type) && elementOfType(type, isSybyl, bonded.has(atom)) === atomicNumbers[atom];
  return types.every(fits) ? types : undefined;
}

function atomLines(structure: Structure, types: readonly string[]): { lines: string[]; residues: number } {
  const { atomicNumbers, coordinates, attributes = {} } = structure;
  const [partial, numbers] = [numbersOf(structure, PARTIAL_CHARGE), numbersOf(structure, RESIDUE_NUMBER)];
  let [residues, last] = [0, ""];
  const lines = Array.from(atomicNumbers, (z, atom) => {
    const residue = `${word(attributes[RESIDUE_NAME]?.[atom]) || "UNL"}${attributes[RESIDUE_NUMBER] ? numbers[atom] : 1}`;
    if (residue !== last) [residues, last] = [residues + 1, residue];
    const name = word(attributes.name?.[atom]) || `${elementSymbol(z)}${atom + 1}`;
    const xyz = [0, 1, 2].map((axis) => right(coordinates[3 * atom + axis]!.toFixed(6), 12));
    return [
      right(atom + 1, 7),
      name.padEnd(8),
      ...xyz,
      types[atom]!.padEnd(6),
      right(residues, 4),
      residue.padEnd(8),
      right(partial[atom]!.toFixed(6), 10),
    ].join(" ");
  });
  return { lines, residues };
}

function bondLines({ i, j, order }: Bonds, types: readonly string[]): string[] {
  const carbonyls = new Set<number>();
  order.forEach((type, bond) => {
    const ends = [i[bond]!, j[bond]!];
    if (type === 2 && ends.some((atom) => types[atom] === "O.2"))
      for (const atom of ends) if (types[atom] === "C.2") carbonyls.add(atom);
  });
  const isAmide = (nitrogen: number, carbon: number): boolean =>
    types[nitrogen] === "N.am" && carbonyls.has(carbon);
  return Array.from(order, (type, bond) => {
    const [first, second] = [i[bond]!, j[bond]!];
    const name =
      type === AROMATIC
        ? "ar"
        : type === 1 && (isAmide(first, second) || isAmide(second, first))
          ? "am"
          : type;
    return `${right(bond + 1, 6)} ${right(first + 1, 5)} ${right(second + 1, 5)} ${right(name, 4)}`;
  });
}

function record(structure: Structure, context: WriteContext): string {
  const { atomicNumbers, charge, multiplicity, cell } = structure;
  const bonds = tableBonds(structure, context);
  const charges = formalCharges(structure);
  const types = keptTypes(structure, bonds) ?? sybylTypes(atomicNumbers, bonds, charges);
  const atoms = atomLines(structure, types);
  const section = (title: string, lines: readonly string[]): string =>
    `@<TRIPOS>${title}\n${lines.map((line) => `${line}\n`).join("")}`;
  // Open Babel reads a formal charge as "charge", and RDKit as "AtomExpr".
  const charged = [...charges.keys()].filter((atom) => charges[atom]);
  return [
    section("MOLECULE", [
      oneLine(fullName(structure)).replace(/@</g, "@ <") || "*****",
      ` ${atomicNumbers.length} ${bonds.order.length} ${atoms.residues} 0 0`,
      "SMALL",
      structure.attributes?.[PARTIAL_CHARGE] ? "USER_CHARGES" : "NO_CHARGES",
      "****",
      `charge=${charge} multiplicity=${multiplicity} ${oneLine(context.comment ?? "")}`.trimEnd(),
    ]),
    section("ATOM", atoms.lines),
    charged.length > 0
      ? section(
          "UNITY_ATOM_ATTR",
          charged.map((atom) => `${atom + 1} 2\ncharge ${charges[atom]}\nAtomExpr ${charges[atom]}`),
        )
      : "",
    section("BOND", bondLines(bonds, types)),
    cell ? section("CRYSIN", [`${cell.join(" ")} ${spaceGroupNumber(structure) ?? 1} 1`]) : "",
  ].join("");
}

export function writeMol2(structures: readonly Structure[], context: WriteContext): string {
  return structures.map((structure) => record(structure, context)).join("");
}

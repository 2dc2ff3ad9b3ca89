// Tripos mol2 records as structures.

import { AROMATIC } from "../../bond-orders.js";
import { createStructure } from "../../create.js";
import { spaceGroup } from "../../crystal/index.js";
import type { Bonds, CellParameters, Column, Structure } from "../../structure.js";
import type { Lines } from "../lines.js";
import { lacksHydrogens, numbersOf } from "../valence.js";
import { show } from "../wording.js";
import { toInteger, toNumber } from "../words.js";
import { chargesOf, localizeBonds, type Mol2Atoms } from "./charges.js";
import { type Row, readSections, type Sections, startsMolecule } from "./sections.js";
import { elementOfType, isPseudoAtom, PARTIAL_CHARGE, RESIDUE_NAME, RESIDUE_NUMBER, TYPE } from "./types.js";

const ORDERS: ReadonlyMap<string, number> = new Map([
  ["1", 1],
  ["2", 2],
  ["3", 3],
  ["am", 1],
  ["ar", AROMATIC],
]);
const LEFT_OUT = -1;

function realAtoms(sections: Sections, lines: Lines): { rows: Row[]; positions: Map<number, number> } {
  const rows: Row[] = [];
  const positions = new Map<number, number>();
  for (const row of sections.rows("ATOM")) {
    const { fields, line } = row;
    const number = toInteger(fields[0]);
    const charge = fields.length > 8 && /^[-+.\d]/.test(fields[8]!) ? toNumber(fields[8]) : 0;
    if (
      fields.length < 6 ||
      Number.isNaN(number + toNumber(fields[2]) + toNumber(fields[3]) + toNumber(fields[4]) + charge)
    ) {
      throw lines.error(
        `expected a number, a name, x, y, z and a type for an atom, but found ${show(fields.join(" "))}`,
        line,
      );
    }
    if (positions.has(number)) throw lines.error(`two atoms have the number ${number}`, line);
    if (isPseudoAtom(fields[5]!)) lines.warn("lone pairs and dummy atoms are left out", line);
    positions.set(number, isPseudoAtom(fields[5]!) ? LEFT_OUT : rows.push(row) - 1);
  }
  return { rows, positions };
}

function readBonds(sections: Sections, positions: ReadonlyMap<number, number>, lines: Lines): Bonds {
  const kept: [i: number, j: number, order: number][] = [];
  for (const { fields, line } of sections.rows("BOND")) {
    const [i, j] = [positions.get(toInteger(fields[1])), positions.get(toInteger(fields[2]))];
    const type = fields[3]?.toLowerCase() ?? "";
    if (
      i === undefined ||
      j === undefined ||
      (i === j && i !== LEFT_OUT) ||
      !(ORDERS.has(type) || /^(du|un|nc)$/.test(type))
    ) {
      throw lines.error(
        `expected a number, two different atoms of the record and a type (1, 2, 3, am or ar) for a bond, but found ${show(fields.join(" "))}`,
        line,
      );
    }
    if (type === "nc" || i === LEFT_OUT || j === LEFT_OUT) continue;
    if (!ORDERS.has(type)) lines.warn("bonds of unknown order are read as single bonds", line);
    kept.push([i, j, ORDERS.get(type) ?? 1]);
  }
  return {
    i: Uint32Array.from(kept, ([i]) => i),
    j: Uint32Array.from(kept, ([, j]) => j),
    order: Uint8Array.from(kept, ([, , order]) => order),
  };
}

function readElements(rows: readonly Row[], bonds: Bonds, lines: Lines): Uint8Array {
  const isSybyl = rows.some(({ fields }) => fields[5]!.includes("."));
  const bonded = new Set(isSybyl ? [] : [...bonds.i, ...bonds.j]);
  return Uint8Array.from(rows, ({ fields: [, , , , , type = ""], line }, atom) => {
    const z = elementOfType(type, isSybyl, bonded.has(atom));
    if (z === undefined)
      throw lines.error(`the atom type ${show(type)} names no element; expected one such as C.3 or Cl`, line);
    if (!isSybyl && !/^[A-Z][a-z]?$/.test(type)) {
      lines.warn("the atom types are not SYBYL's, so the elements are taken from their first letters", line);
    }
    return z;
  });
}

/** An atom's number and its count of attributes, then a line for each, such as `charge -1`. */
function readStatedCharges(
  sections: Sections,
  positions: ReadonlyMap<number, number>,
  atoms: number,
  lines: Lines,
): Float64Array | undefined {
  const charges = new Float64Array(atoms);
  let atom: number | undefined;
  for (const { fields, line } of sections.rows("UNITY_ATOM_ATTR")) {
    if (/^\d/.test(fields[0]!)) atom = positions.get(toInteger(fields[0]));
    else if (/^charge\b|^AtomExpr [-+]?\d+$/i.test(fields.join(" "))) {
      if (atom === undefined || Number.isNaN(toInteger(fields[1]))) {
        throw lines.error(
          `expected the whole charge of an atom of the record, but found ${show(fields.join(" "))}`,
          line,
        );
      }
      if (atom !== LEFT_OUT) charges[atom] = toInteger(fields[1]);
    }
  }
  return charges.some(Boolean) ? charges : undefined;
}

function readCrystal(sections: Sections, lines: Lines): Pick<Structure, "cell" | "statedGroup"> {
  const [row] = sections.rows("CRYSIN");
  if (!row) return {};
  const cell = row.fields.slice(0, 6).map(toNumber) as [...CellParameters];
  const number = toInteger(row.fields[6] ?? "1");
  if (cell.length < 6 || [...cell, number].some(Number.isNaN)) {
    throw lines.error(
      `expected six cell parameters and a space group's number, but found ${show(row.fields.join(" "))}`,
      row.line,
    );
  }
  if (number <= 1) return { cell };
  lines.warn("the space group is not applied: the atoms are those listed", row.line);
  return { cell, statedGroup: lines.check(row.line, () => spaceGroup(number, { cell }).group) };
}

/** Residues are kept when there are several. SYBYL names them `ALA12`. */
function residueColumns(rows: readonly Row[]): Record<string, Column> {
  if (rows.every(({ fields }) => fields[6] === rows[0]!.fields[6])) return {};
  const parts = rows.map(
    ({ fields }) => /^(.{3}|\D+)(-?\d+)$/.exec(fields[7] ?? "") ?? ["", fields[7], fields[6]],
  );
  return {
    [RESIDUE_NAME]: parts.map(([, name]) => name ?? null),
    [RESIDUE_NUMBER]: Float64Array.from(parts, ([, , number]) => toInteger(number)),
  };
}

function toStructure(sections: Sections, lines: Lines): Structure {
  const { rows, positions } = realAtoms(sections, lines);
  const bonds = readBonds(sections, positions, lines);
  const atoms: Mol2Atoms = {
    atomicNumbers: readElements(rows, bonds, lines),
    types: rows.map(({ fields }) => fields[5]!),
    partialCharges: Float64Array.from(rows, ({ fields }) =>
      sections.chargeType === "NO_CHARGES" ? 0 : toNumber(fields[8]) || 0,
    ),
    statedCharges: readStatedCharges(sections, positions, rows.length, lines),
    bonds,
  };
  localizeBonds(atoms);
  const stated = (key: string): number | undefined => {
    const match = new RegExp(`\\b${key}=([-+]?\\d+)(?!\\S)`).exec(sections.comment);
    return match ? Number(match[1]) : undefined;
  };
  const { formal, net } = chargesOf(atoms, sections, stated("charge"), lines);
  const structure = lines.check(sections.line, () =>
    createStructure({
      ...(sections.name && { systemName: sections.name }),
      atomicNumbers: atoms.atomicNumbers,
      coordinates: new Float64Array(3 * rows.length).map((_, k) =>
        toNumber(rows[Math.floor(k / 3)]!.fields[2 + (k % 3)]),
      ),
      attributes: {
        name: rows.map(({ fields }) => fields[1]!),
        [TYPE]: atoms.types,
        ...(formal?.some(Boolean) && { formal_charge: formal }),
        ...(atoms.partialCharges.some(Boolean) && { [PARTIAL_CHARGE]: atoms.partialCharges }),
        ...residueColumns(rows),
      },
      bonds,
      charge: net,
      multiplicity: stated("multiplicity"),
      ...readCrystal(sections, lines),
    }),
  );
  if (stated("multiplicity") !== undefined) return structure;
  if (
    atoms.types.some((type) => type.includes(".")) &&
    lacksHydrogens(structure, numbersOf(structure, "formal_charge"))
  ) {
    lines.warn("some hydrogens are not listed, and none are added", sections.line);
    return { ...structure, multiplicity: 1 };
  }
  if (structure.multiplicity > 1) {
    lines.warn(
      "the number of electrons is odd, so it is read as a doublet; mol2 does not state the charge, so check it",
      sections.line,
    );
  }
  return structure;
}

export function* readMol2(lines: Lines): Iterable<Structure> {
  lines.skipTo(startsMolecule);
  if (lines.offset >= lines.text.length) throw lines.error('there is no "@<TRIPOS>MOLECULE" line', 1);
  for (let number = 1; lines.next() !== undefined; number++) {
    const structure = lines.record("record", number, () => toStructure(readSections(lines), lines));
    if (structure) yield structure;
    else lines.skipTo(startsMolecule);
  }
}

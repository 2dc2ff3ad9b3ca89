// Writing PDB files.
import { Cell } from "../../cell.js";
import { spaceGroup } from "../../crystal/index.js";
import type { Structure } from "../../structure.js";
import type { WriteContext } from "../format.js";
import { simpleBonds } from "../simple-bonds.js";
import { sameTopology } from "../sites/fields.js";
import { oneLine } from "../wording.js";
import { atomRecords, fixed } from "./write-atoms.js";

const PARTNERS_PER_RECORD = 4;
const GROUP_COLUMNS = 11;
const NO_CELL = "CRYST1    1.000    1.000    1.000  90.00  90.00  90.00 P 1           1";

function crystalRecords({ cell, statedGroup = "P 1" }: Structure, { warn }: WriteContext): string[] {
  if (!cell) return [];
  const usable =
    statedGroup.length <= GROUP_COLUMNS && /^[A-Z][ \w/-]*$/.test(statedGroup) && !statedGroup.includes("_");
  const group = usable ? statedGroup : spaceGroup(statedGroup, { cell }).short;
  if (group.length > GROUP_COLUMNS)
    throw new RangeError(`the space group ${group} does not fit a PDB file; write mmCIF instead`);
  const parameters = cell.map((value, k) =>
    k < 3 ? fixed(value, 9, [3, 2], "a cell length", warn) : value.toFixed(2).padStart(7),
  );
  const inverse = new Cell(cell).toFractional([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  const scale = (row: number): string =>
    [0, 3, 6].map((k) => (inverse[k + row]! + 0).toFixed(6).padStart(10)).join("");
  return [
    `CRYST1${parameters.join("")} ${group.padEnd(GROUP_COLUMNS)}`,
    ...[0, 1, 2].map((row) => `SCALE${row + 1}    ${scale(row)}        0.00000`),
  ];
}

/** A partner is repeated for a multiple bond, and always within one record, as Open Babel and RDKit expect. */
function conectRecords(structure: Structure, serials: readonly string[], { warn }: WriteContext): string[] {
  const { i, j, order } = simpleBonds(structure.bonds, serials.length);
  if (order.length < structure.bonds.order.length)
    warn("bonds of an atom to its own image, and further bonds between the same two atoms, are left out");
  const records = new Array<string[] | undefined>(serials.length);
  const add = (atom: number, partners: string): void => {
    records[atom] ??= [];
    const own = records[atom];
    if (own.length > 0 && own.at(-1)!.length + partners.length <= 5 * PARTNERS_PER_RECORD)
      own[own.length - 1] += partners;
    else own.push(partners);
  };
  order.forEach((type, bond) => {
    if (type > PARTNERS_PER_RECORD)
      warn("aromatic, delocalized, pi and polymeric bonds are written as single");
    const repeats = type > PARTNERS_PER_RECORD ? 1 : type;
    add(i[bond]!, serials[j[bond]!]!.repeat(repeats));
    add(j[bond]!, serials[i[bond]!]!.repeat(repeats));
  });
  return records.flatMap((own, atom) => own?.map((partners) => `CONECT${serials[atom]}${partners}`) ?? []);
}

function nameRecords(name: string | undefined, isOfFile: boolean): string[] {
  const text = oneLine(name ?? "");
  if (isOfFile && /^\d[a-z\d]{3}$/i.test(text)) return [`${"HEADER".padEnd(62)}${text}`];
  // A model without this record would be taken for another of the molecule before it.
  return text ? [`COMPND    ${text}`] : isOfFile ? [] : ["COMPND"];
}

export function writePdb(structures: readonly Structure[], context: WriteContext): string {
  const [first] = structures as [Structure];
  if (structures.some(({ atomicNumbers }) => atomicNumbers.length === 0))
    throw new RangeError("PDB cannot hold a structure without atoms");
  const several = structures.length > 1;
  const oneName = structures.every(({ systemName }) => systemName === first.systemName);
  const oneTopology = structures.every((structure) => sameTopology(first, structure));
  const representative =
    several && oneName ? structures.findIndex((structure) => structure.representative) : -1;
  const parts = [
    oneName ? nameRecords(first.systemName, true) : [],
    context.comment ? [`REMARK 999 ${oneLine(context.comment)}`] : [],
    representative < 0
      ? []
      : [`REMARK 210 BEST REPRESENTATIVE CONFORMER IN THIS ENSEMBLE : ${representative + 1}`],
  ];
  let crystal = "";
  for (const [k, structure] of structures.entries()) {
    const cell = crystalRecords(structure, context).join("\n");
    if (cell !== crystal) parts.push([cell || NO_CELL]);
    crystal = cell;
    const { records, serials } = atomRecords(structure, context);
    const last = k === structures.length - 1;
    const conect = last || !oneTopology ? conectRecords(structure, serials, context) : [];
    if (several)
      parts.push(
        [`MODEL ${String(k + 1).padStart(8)}`],
        oneName ? [] : nameRecords(structure.systemName, false),
      );
    parts.push(records, oneTopology ? [] : conect, several ? ["ENDMDL"] : [], oneTopology ? conect : []);
  }
  return `${parts.flat().join("\n")}\nEND\n`;
}

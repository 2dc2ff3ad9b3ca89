// What `seamm ff` finds for one structure, and how it is shown.
import {
  describeParameters,
  type EnergyExpression,
  type EnergyTerms,
  evaluateEnergy,
  forcesOnAtoms,
  parameterize,
} from "@seamm-ts/ff-util";
import type { ChosenForcefield } from "@seamm-ts/ff-util/node";
import { elementSymbol, type Structure } from "@seamm-ts/molsystem";
import { alignColumns } from "@seamm-ts/seamm-core";

/** Beyond this many atoms, the table has a row for each type. */
const MOST_ATOMS = 200;

const TERM_NAMES: Readonly<Record<string, string>> = {
  outOfPlane: "out of plane",
  vdw: "van der Waals",
  coulomb: "Coulomb",
  hbond: "hydrogen bonds (in van der Waals)",
};

/** The JSON of one structure. */
export interface Result {
  readonly types: readonly string[];
  readonly charges: readonly number[];
  readonly counts: Readonly<Record<"bonds" | "angles" | "torsions" | "outOfPlanes", number>>;
  readonly energy?: EnergyTerms;
  readonly forces?: readonly (readonly number[])[];
}

export interface Typed {
  readonly result: Result;
  readonly expression: EnergyExpression;
}

export async function typeStructure(
  structure: Structure,
  { forcefield, improperOrder }: ChosenForcefield,
  wantsEnergy: boolean,
): Promise<Typed> {
  const { expression, types, charges } = await parameterize(forcefield, structure, { improperOrder });
  const { bonds, angles, torsions, outOfPlanes } = expression;
  const counts = {
    bonds: bonds.type.length,
    angles: angles.type.length,
    torsions: torsions.type.length,
    outOfPlanes: outOfPlanes.type.length,
  };
  const result = { types, charges: [...charges], counts };
  if (!wantsEnergy || expression.cell) return { result, expression };
  const { energy, forces } = await evaluateEnergy(expression);
  const onAtoms = forcesOnAtoms(expression, forces);
  const rows = types.map((_, atom) => [...onAtoms.subarray(3 * atom, 3 * atom + 3)]);
  return { result: { ...result, energy, forces: rows }, expression };
}

/** Without the minus sign of a value that rounds to zero. */
const fixed = (value: number, digits: number): string => value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");

function atomTable({ result: { types, charges }, expression }: Typed): string {
  const describe = (atom: number): string[] => [
    elementSymbol(expression.particleTypes[expression.particleType[atom]!]!.atomicNumber),
    types[atom]!,
    fixed(charges[atom]!, 4),
  ];
  const heading = ["Element", "Type", "Charge"];
  if (types.length <= MOST_ATOMS)
    return alignColumns(
      [["  Atom", ...heading], ...types.map((_, atom) => [`${atom + 1}`, ...describe(atom)])],
      "rllr",
    );
  const counts = new Map<string, number>();
  for (const atom of types.keys()) {
    const key = describe(atom).join("\t");
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const rows = [...counts].map(([key, count]) => [`${count}`, ...key.split("\t")]);
  return `${alignColumns([["  Atoms", ...heading], ...rows], "rllr")}\n  (--json lists every atom)`;
}

function energyTable({ total, ...terms }: EnergyTerms): string {
  const rows = Object.entries({ ...terms, total }).map(([term, value]) => [
    `  ${TERM_NAMES[term] ?? term}`,
    fixed(value, 6),
  ]);
  return `Energy (kcal/mol):\n${alignColumns(rows, "lr")}`;
}

export function asText(name: string, typed: Typed, listsAll: boolean): string {
  const { types, charges, counts, energy } = typed.result;
  const netCharge = charges.reduce((sum, charge) => sum + charge, 0);
  const sizes = [
    ["  atoms", types.length],
    ["  bonds", counts.bonds],
    ["  angles", counts.angles],
    ["  torsions", counts.torsions],
    ["  out-of-plane terms", counts.outOfPlanes],
    ["  net charge", Number(netCharge.toFixed(4))],
  ];
  return [
    `${name}, with the forcefield ${typed.expression.forcefield}`,
    atomTable(typed),
    `Counts:\n${alignColumns(
      sizes.map((row) => row.map(String)),
      "lr",
    )}`,
    ...(energy ? [energyTable(energy)] : []),
    describeParameters(typed.expression, { all: listsAll }),
  ].join("\n\n");
}

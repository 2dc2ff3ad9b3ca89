import { hillFormula, selectAtoms } from "@seamm-ts/molsystem";
import type { Source } from "../expression/types.js";
import type { Forcefield } from "../forcefield.js";
import { sourceOf, zeroSource } from "../terms/sources.js";
import type { Gaps } from "./gaps.js";
import type { Graph } from "./graph.js";
import type { Typing } from "./typer.js";

/** How far the charges may miss the formal charge, in e. */
const TOLERANCE = 0.001;

const show = (charge: number): string => String(Number(charge.toFixed(6)));

/** A fragment's charge, or else that of the type plus the increments of the atom's bonds. */
export function partialCharges(
  forcefield: Forcefield,
  graph: Graph,
  { types, fixed }: Typing,
  gaps: Gaps,
): [Float64Array, Source[]] {
  const sources = new Map<string, Source>();
  /** What a type has by itself, and what it gains from each type of neighbour. */
  const known = new Map<string, { own: number; gains: Map<string, number | undefined> }>();
  const ofType = (type: string) => {
    const found = forcefield.lookUp("shell", type) ?? forcefield.lookUp("charge", type);
    // With increments, a type has no charge of its own unless it is listed, so none is missing.
    if (found || !forcefield.terms["bond increment"])
      sources.set(type, found ? sourceOf(found) : zeroSource("charge", [type]));
    const entry = { own: found?.values.Q ?? 0, gains: new Map<string, number | undefined>() };
    known.set(type, entry);
    return entry;
  };
  const increment = (type: string, other: string): number | undefined => {
    const found = forcefield.lookUp("bond increment", type, other);
    if (found && type <= other) sources.set(`${type} ${other}`, sourceOf(found));
    return found?.values.deltaij;
  };

  const charges = new Float64Array(graph.size);
  for (let atom = 0; atom < graph.size; atom++) {
    const [type, given] = [types[atom], fixed.get(atom)];
    if (type === undefined) continue;
    if (given) {
      const { name, label, version, reference, file, line } = given.fragment;
      const row = { label, types: [name], version, reference, file, line };
      sources.set(` ${name}`, { kind: "fragments", types: [name], route: "explicit", wildcard: false, row });
      charges[atom] = given.fragment.charges![given.place]!;
      continue;
    }
    const { own, gains } = known.get(type) ?? ofType(type);
    charges[atom] = own;
    if (!forcefield.terms["bond increment"]) continue;
    for (let entry = graph.start[atom]!; entry < graph.start[atom + 1]!; entry++) {
      const neighbour = graph.neighbour[entry]!;
      const other = types[neighbour];
      if (other === undefined) continue;
      if (!gains.has(other)) gains.set(other, increment(type, other));
      const gain = gains.get(other);
      if (gain !== undefined) charges[atom]! += gain;
      else if (type < other || (type === other && atom <= neighbour) || fixed.has(neighbour)) {
        gaps.add("bond increment", [type, other], [atom, neighbour]);
      }
    }
  }
  return [charges, [...sources.values()]];
}

/** A warning for each formula whose molecules do not have their formal charge. Such errors can cancel in the total. */
function checkMolecules(graph: Graph, molecules: readonly number[][], charges: Float64Array): string[] {
  const { structure } = graph;
  const formal = Float64Array.from(charges.keys(), (atom) => graph.value("formal_charge", atom));
  const stated = formal.some(Boolean);
  if (molecules.length < 2 || formal.reduce((sum, charge) => sum + charge, 0) !== structure.charge) return [];
  const warnings = new Map<string, string>();
  for (const atoms of molecules) {
    // The ions of a crystal file seldom have formal charges.
    if (atoms.length === 1 && !stated) continue;
    let [sum, expected] = [0, 0];
    for (const atom of atoms) {
      sum += charges[atom]!;
      expected += formal[atom]!;
    }
    if (Math.abs(sum - expected) <= TOLERANCE || warnings.size === 10) continue;
    const key = `${atoms.length} ${show(sum)} ${expected}`;
    if (warnings.has(key)) continue;
    const molecule = `${hillFormula(selectAtoms(structure, atoms))} (the molecule with atom ${atoms[0]! + 1})`;
    warnings.set(
      key,
      `The charges of ${molecule} add up to ${show(sum)}, but its formal charge is ${expected}. Check its atom types.`,
    );
  }
  return [...warnings.values()];
}

/** Shifts all the charges equally if they miss the structure's charge, and says what was wrong. */
export function settleCharges(graph: Graph, molecules: readonly number[][], charges: Float64Array): string[] {
  const warnings = checkMolecules(graph, molecules, charges);
  const [sum, wanted] = [charges.reduce((total, charge) => total + charge, 0), graph.structure.charge];
  if (Math.abs(sum - wanted) <= TOLERANCE) return warnings;
  const shift = (wanted - sum) / charges.length;
  for (let atom = 0; atom < charges.length; atom++) charges[atom]! += shift;
  const isWhole = Math.abs(wanted - sum) > 0.5;
  const advice = isWhole
    ? ". If the structure lacks its charge, as one from an XYZ file may, give it that and its formal charges"
    : "";
  const done = `${shift.toPrecision(3)} was added to each atom's${sum === 0 ? ". The forcefield gives no net charge to this ion" : advice}`;
  return [
    ...warnings,
    `The forcefield's charges add up to ${show(sum)}, but the structure's charge is ${wanted}, so ${done}.`,
  ];
}

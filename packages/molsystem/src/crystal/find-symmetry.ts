// The space group that the atoms of a cell have.
import type { MoyoDataset } from "@spglib/moyo-wasm";
import { requireFilledCell } from "../composition.js";
import type { Structure } from "../structure.js";
import { validateStructure } from "../validate.js";
import { subtract, type Vector, vectorAt } from "../vectors.js";
import { fold, type Points } from "./fold.js";
import { generate, MAX_OPERATORS } from "./group.js";
import type { Lattice } from "./lattice.js";
import {
  gcd,
  invert,
  isZero,
  modulo,
  multiply,
  rounded,
  trace,
  transform,
  transpose,
  UNIT,
} from "./matrix.js";
import { loadMoyo } from "./moyo.js";
import { type Operator, STEPS, translationOf } from "./operator.js";
import { latticeOf, occupancyOf, SAME_PARTIAL_ATOM } from "./orbit.js";
import { chooseOrigin } from "./origin.js";
import { PointGrid } from "./point-grid.js";
import { CellAction } from "./reduce.js";
import { allSettings } from "./settings.js";
import { spaceGroupNumber } from "./space-group.js";
import { wholeCell } from "./whole-cell.js";

export interface FindSymmetryOptions {
  /** How far an atom may be from its symmetric position, in Å: 0.01 by default, and at most 0.5. */
  readonly tolerance?: number;
  /** Told when the origin is moved, or the structure is reduced by less than the whole group. */
  readonly onWarning?: (message: string) => void;
  /** Where a page serves `moyo_wasm_bg.wasm`, if not beside moyo's script. Node needs none. */
  readonly wasmUrl?: string;
}

/** What `findSymmetry` finds. */
export interface FoundSymmetry {
  /** The space group of the atoms, from 1 to 230. */
  readonly number: number;
  /** Its full symbol in the standard setting, which need not be the setting of the cell. */
  readonly group: string;
  /** The asymmetric unit on the same axes, made exactly symmetric, without velocities and gradients. */
  readonly structure: Structure;
}

const MAX_TOLERANCE = 0.5;
/** The time that moyo takes grows faster than the number of atoms. */
const MAX_ATOMS = 20_000;

/** A number for each kind of atom: element, isotope and occupancy. */
function kindsOf(structure: Structure): number[] {
  const numbers = new Map<string, number>();
  return Array.from(structure.atomicNumbers, (z, atom) => {
    const key = `${z} ${structure.attributes?.isotope?.[atom] || 0} ${occupancyOf(structure, atom)}`;
    if (!numbers.has(key)) numbers.set(key, numbers.size + 1);
    return numbers.get(key)!;
  });
}

/** One point for each position, with a number for the mixture of atoms that share it. */
function mergeShared(positions: readonly Vector[], kinds: readonly number[], lattice: Lattice): Points {
  const grid = new PointGrid<number[]>(lattice, SAME_PARTIAL_ATOM);
  const points: { position: Vector; mixture: number[] }[] = [];
  positions.forEach((position, atom) => {
    const [shared] = grid.near(position);
    if (shared) shared.push(kinds[atom]!);
    else {
      const mixture = [kinds[atom]!];
      grid.add(position, mixture);
      points.push({ position, mixture });
    }
  });
  const keys = points.map(({ mixture }) => String(mixture.sort()));
  const numbers = new Map(keys.map((key, k) => [key, k + 1]));
  return {
    lattice,
    positions: points.map(({ position }) => position),
    numbers: keys.map((key) => numbers.get(key)!),
  };
}

/**
 * The operators of the tabulated setting on the axes of the cell, about the setting's origin; moyo's own have the
 * noise of the atoms in them. Undefined for a supercell whose operators are too many, or need unusual fractions.
 */
function exactOperators(dataset: MoyoDataset, repeats: Vector): Operator[] | undefined {
  const copies = repeats.reduce((product, times) => product * times);
  if (copies * dataset.operations.length > MAX_OPERATORS) return undefined;
  const axes = transpose(dataset.std_linear).map((value, k) => value / repeats[Math.floor(k / 3)]!);
  const inverse = invert(axes);
  const edges = [0, 1, 2].map((k) => ({
    rotation: UNIT,
    shift: vectorAt(UNIT, k).map((value) => value * STEPS),
  }));
  const denominator = 12 * copies * dataset.operations.filter(({ rotation }) => trace(rotation) === 3).length;
  const operators: Operator[] = [];
  for (const operator of [...allSettings()[dataset.hall_number - 1]!.operators, ...edges]) {
    const rotation = multiply(axes, multiply(operator.rotation, inverse));
    const parts = rounded(transform(axes, translationOf(operator)).map((value) => value * denominator));
    const shift = parts.map((count) => {
      const common = gcd(count, denominator);
      return (STEPS / (denominator / common)) * (modulo(count, denominator) / common);
    });
    if (parts.some((count) => STEPS % (denominator / gcd(count, denominator)) !== 0)) return undefined;
    // A supercell of another shape keeps only some of the rotations.
    const whole = rotation.every((value) => Math.abs(value - Math.round(value)) < 1e-6);
    if (whole) operators.push({ rotation: rounded(rotation), shift });
  }
  return generate(operators).operators;
}

/**
 * Finds the space group of a periodic structure from its atoms, with moyo, and reduces the structure to its
 * asymmetric unit. `wholeCell` of the result has the same atoms, bonds and formal charges as the cell had.
 */
export async function findSymmetry(
  structure: Structure,
  options: FindSymmetryOptions = {},
): Promise<FoundSymmetry> {
  const { tolerance = 0.01, onWarning } = options;
  if (!(tolerance > 0 && tolerance <= MAX_TOLERANCE)) {
    throw new RangeError(
      `tolerance: expected a distance above 0 and at most ${MAX_TOLERANCE} Å, but got ${tolerance}`,
    );
  }
  const lattice = latticeOf(structure, "find the space group of");
  requireFilledCell(structure, "find the space group of");
  validateStructure(structure);
  const whole = wholeCell(structure);
  const atoms = whole.atomicNumbers.length;
  if (atoms === 0 || atoms > MAX_ATOMS) {
    throw new RangeError(`Cannot find the space group of ${atoms} atoms: expected 1 to ${MAX_ATOMS}`);
  }
  const fractional = lattice.cell.toFractional(whole.coordinates);
  const positions = Array.from({ length: atoms }, (_, atom) => vectorAt(fractional, atom));
  const kinds = kindsOf(whole);
  const moyo = await loadMoyo(options.wasmUrl);

  const { points, repeats } = fold(mergeShared(positions, kinds, lattice), tolerance);
  const input = { ...points, lattice: { basis: points.lattice.cell.vectors.flat() } };
  let dataset: MoyoDataset;
  try {
    dataset = moyo.analyze_cell(JSON.stringify(input), tolerance, "Standard");
  } catch (cause) {
    throw new Error(`No space group was found at a tolerance of ${tolerance} Å (${cause}); try another`, {
      cause,
    });
  }
  const { number, group } = allSettings()[dataset.hall_number - 1]!.spaceGroup;

  const exact = exactOperators(dataset, repeats);
  if (!exact) {
    onWarning?.(`the cell is a large supercell of ${group}, so its atoms are left in P 1`);
    return { number, group, structure: whole };
  }
  const standard = dataset.std_origin_shift.map((value, axis) => value / repeats[axis]!);
  const { origin, operators: all } = chooseOrigin(exact, standard, number, lattice, tolerance);
  const shifted = positions.map((position) => subtract(position, origin));
  const action = new CellAction(whole, shifted, kinds, Math.max(SAME_PARTIAL_ATOM, 4 * dataset.symprec));
  const operators = action.keepingChemistry(all);
  const reduced = operators.length > 1 ? action.asymmetricUnit(operators) : whole;
  if (!isZero(origin) && reduced.symmetry) {
    onWarning?.(
      `the origin was moved to the fractional position [${origin.map((value) => value.toFixed(5)).join(", ")}], where ${group} has it`,
    );
  }
  const used = spaceGroupNumber(reduced);
  if (used !== number) {
    const cause = operators.length < exact.length ? "bonds or formal charges have" : "shape of the cell has";
    onWarning?.(
      `the atoms have space group ${number}, but the ${cause} less symmetry, so the structure is reduced in group ${used}`,
    );
  }
  return { number, group, structure: reduced };
}

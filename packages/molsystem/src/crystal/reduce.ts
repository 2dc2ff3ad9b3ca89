// From a whole cell to its asymmetric unit, given operators that it almost obeys.
import { Cell } from "../cell.js";
import { gatherAtoms } from "../select.js";
import type { Bonds, CellParameters, Structure } from "../structure.js";
import { add, subtract, type Vector, vectorAt } from "../vectors.js";
import { bondOffsets, formatCode } from "./bond-codes.js";
import { generate, metricOf, operatorsOf, rotateMetric } from "./group.js";
import { identify } from "./identify.js";
import type { Lattice } from "./lattice.js";
import { invert, rounded, transform, ZERO } from "./matrix.js";
import { applyOperator, type Operator } from "./operator.js";
import { latticeOf } from "./orbit.js";
import { PointGrid } from "./point-grid.js";
import { type Link, linkKey } from "./whole-cell.js";

/** The cell nearest to this one that has the symmetry of the operators exactly. */
function symmetricCell(cell: Cell, operators: readonly Operator[]): CellParameters {
  const rotations = [...new Map(operators.map(({ rotation }) => [String(rotation), rotation])).values()];
  const metrics = rotations.map((rotation) => rotateMetric(metricOf(cell), rotation));
  const mean = (k: number): number => metrics.reduce((sum, metric) => sum + metric[k]!, 0) / metrics.length;
  const tidy = (value: number): number => Number(value.toPrecision(13));
  const length = (axis: number): number => Math.sqrt(mean(4 * axis));
  const angle = (u: number, v: number): number =>
    tidy((Math.acos(mean(3 * u + v) / (length(u) * length(v))) * 180) / Math.PI);
  return [tidy(length(0)), tidy(length(1)), tidy(length(2)), angle(1, 2), angle(0, 2), angle(0, 1)];
}

/** How operators move the atoms and bonds of a cell in P1. */
export class CellAction {
  readonly #structure: Structure;
  readonly #lattice: Lattice;
  readonly #positions: readonly Vector[];
  readonly #kinds: readonly number[];
  readonly #grid: PointGrid<number>;
  readonly #links: readonly Link[];
  readonly #orders: ReadonlyMap<string, number>;

  /** An atom is the image of another if it is of the same kind, and within `reach` Å of its place. */
  constructor(structure: Structure, positions: readonly Vector[], kinds: readonly number[], reach: number) {
    this.#structure = structure;
    this.#lattice = latticeOf(structure, "reduce");
    this.#positions = positions;
    this.#kinds = kinds;
    this.#grid = new PointGrid(this.#lattice, reach);
    for (const [atom, position] of positions.entries()) this.#grid.add(position, atom);
    const { i, j, order } = structure.bonds;
    const offsets = bondOffsets(structure);
    this.#links = Array.from(i, (atom, bond) => ({ i: atom, j: j[bond]!, offset: vectorAt(offsets, bond) }));
    this.#orders = new Map(this.#links.map((link, bond) => [linkKey(link), order[bond]!]));
  }

  /** Those of the operators that also leave the bonds, formal charges and radicals as they are. They are a group. */
  keepingChemistry(operators: readonly Operator[]): readonly Operator[] {
    const { attributes, bonds } = this.#structure;
    const columns = [attributes?.formal_charge, attributes?.radical_electrons].filter(
      (column) => column !== undefined,
    );
    const keeps = (operator: Operator): boolean =>
      columns.every((column) =>
        this.#positions.every(
          (_, atom) => (column[atom] || 0) === (column[this.#image(operator, atom).atom] || 0),
        ),
      ) &&
      this.#links.every(
        (link, bond) => this.#orders.get(linkKey(this.#moved(operator, link))) === bonds.order[bond],
      );
    return generate(operators).generators.every(keeps) ? operators : operators.filter(keeps);
  }

  /** The first atom and bond of each orbit, with the cell and positions averaged so that the symmetry is exact. */
  asymmetricUnit(found: readonly Operator[]): Structure {
    const group = identify(found);
    const operators = operatorsOf(group);
    const sources: number[] = [];
    const averaged: number[] = [];
    /** Each atom as an image of an atom that is kept. */
    const origins: { site: number; operator: number; cells: Vector }[] = [];
    const inverses = operators.map(({ rotation }) => invert(rotation));
    this.#positions.forEach((position, atom) => {
      if (origins[atom]) return;
      let drift = ZERO;
      operators.forEach((operator, k) => {
        const image = this.#image(operator, atom);
        origins[image.atom] ??= { site: sources.length, operator: k, cells: subtract(ZERO, image.cells) };
        const error = subtract(
          add(this.#positions[image.atom]!, image.cells),
          applyOperator(operator, position),
        );
        drift = add(drift, transform(inverses[k]!, error));
      });
      sources.push(atom);
      averaged.push(
        ...add(
          position,
          drift.map((sum) => sum / operators.length),
        ),
      );
    });

    const seen = new Set<string>();
    const rows = [...this.#links.keys()].filter((bond) => {
      const link = this.#links[bond]!;
      if (seen.has(linkKey(link))) return false;
      for (const operator of operators) seen.add(linkKey(this.#moved(operator, link)));
      return true;
    });
    const ends = (bond: number): [string, string] => {
      const { i, j, offset } = this.#links[bond]!;
      const [first, second] = [origins[i]!, origins[j]!];
      const cells = subtract(add(second.cells, offset), first.cells);
      return [formatCode({ operator: first.operator }), formatCode({ operator: second.operator, cells })];
    };
    const bonds: Bonds = {
      i: Uint32Array.from(rows, (bond) => origins[this.#links[bond]!.i]!.site),
      j: Uint32Array.from(rows, (bond) => origins[this.#links[bond]!.j]!.site),
      order: Uint8Array.from(rows, (bond) => this.#structure.bonds.order[bond]!),
      ...(rows.length > 0 && {
        symop1: rows.map((bond) => ends(bond)[0]),
        symop2: rows.map((bond) => ends(bond)[1]),
      }),
    };
    const { velocities: _, gradients: __, statedGroup: ___, ...rest } = this.#structure;
    const cell = symmetricCell(this.#lattice.cell, operators);
    return {
      ...rest,
      ...gatherAtoms(rest, sources),
      coordinates: new Cell(cell).toCartesian(averaged),
      bonds,
      cell,
      symmetry: { group: group.group, operators: group.operators },
    };
  }

  /** The atom that an operator puts this one on, and the whole cells by which that one must be moved. */
  #image(operator: Operator, atom: number): { atom: number; cells: Vector } {
    const position = applyOperator(operator, this.#positions[atom]!);
    const image = this.#grid.near(position).find((other) => this.#kinds[other] === this.#kinds[atom]);
    if (image === undefined)
      throw new RangeError(`tolerance: atom ${atom} has no clear image; try a smaller tolerance`);
    return { atom: image, cells: rounded(subtract(position, this.#positions[image]!)) };
  }

  #moved(operator: Operator, { i, j, offset }: Link): Link {
    const [first, second] = [this.#image(operator, i), this.#image(operator, j)];
    return {
      i: first.atom,
      j: second.atom,
      offset: subtract(add(second.cells, transform(operator.rotation, offset)), first.cells),
    };
  }
}

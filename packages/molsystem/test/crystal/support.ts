import fc from "fast-check";
import {
  Cell,
  type CellParameters,
  createStructure,
  type Structure,
  type StructureInput,
  spaceGroup,
  withSpaceGroup,
} from "../../src/index.js";

export type Site = readonly [symbol: string, x: number, y: number, z: number];

/** A crystal from fractional coordinates, with a space group if one is named. */
export function crystal(
  cell: CellParameters,
  sites: readonly Site[],
  group?: string,
  more: Partial<Omit<StructureInput, "atomicNumbers" | "symbols">> = {},
): Structure {
  const coordinates = new Cell(cell).toCartesian(sites.flatMap(([, ...position]) => position));
  const structure = createStructure({ symbols: sites.map(([symbol]) => symbol), coordinates, cell, ...more });
  return group ? withSpaceGroup(structure, group) : structure;
}

export const cubic = (a: number): CellParameters => [a, a, a, 90, 90, 90];

export const rockSalt = (): Structure =>
  crystal(
    cubic(5.6402),
    [
      ["Na", 0, 0, 0],
      ["Cl", 0.5, 0.5, 0.5],
    ],
    "Fm-3m",
  );

/** One atom and one bond: to its image under the inversion at the origin. */
export function diamond(): Structure {
  const { group, operators } = spaceGroup("Fd-3m:2");
  const inversion = `${operators.indexOf("-x,-y,-z") + 1}_555`;
  return crystal(cubic(3.567), [["C", 0.125, 0.125, 0.125]], undefined, {
    symmetry: { group, operators },
    bonds: {
      i: Uint32Array.of(0),
      j: Uint32Array.of(0),
      order: Uint8Array.of(1),
      symop1: ["."],
      symop2: [inversion],
    },
  });
}

export function graphene(): Structure {
  return crystal(
    [2.464, 2.464, 10, 90, 90, 120],
    [
      ["C", 1 / 3, 2 / 3, 0.5],
      ["C", 2 / 3, 1 / 3, 0.5],
    ],
    undefined,
    {
      bonds: {
        i: Uint32Array.of(0, 0, 0),
        j: Uint32Array.of(1, 1, 1),
        order: Uint8Array.of(5, 5, 5),
        symop1: [".", ".", "."],
        symop2: [".", "1_455", "1_565"],
      },
    },
  );
}

/** Three unlike atoms on general positions, which have just the symmetry of the group, in its standard setting. */
export function generalCrystal(number: number): Structure {
  const shapes: [last: number, cell: CellParameters][] = [
    [2, [17, 19, 23, 80, 100, 95]],
    [15, [17, 19, 23, 90, 100, 90]],
    [74, [17, 19, 23, 90, 90, 90]],
    [142, [19, 19, 23, 90, 90, 90]],
    [194, [19, 19, 23, 90, 90, 120]],
    [230, cubic(29)],
  ];
  const [, cell] = shapes.find(([last]) => number <= last)!;
  const sites: Site[] = [
    ["C", 0.071, 0.163, 0.289],
    ["N", 0.113, 0.192, 0.317],
    ["O", 0.037, 0.207, 0.331],
  ];
  return crystal(cell, sites, String(number), {
    bonds: [
      [0, 1, 3],
      [0, 2, 1],
    ],
  });
}

export const between = (min: number, max: number): fc.Arbitrary<number> =>
  fc.double({ min, max, noNaN: true });

/** Fractions spread evenly, which doubles are not. */
export const fraction = (min: number, max: number): fc.Arbitrary<number> =>
  fc.integer({ min: min * 1e6, max: max * 1e6 }).map((value) => value / 1e6);

export const anyCell: fc.Arbitrary<CellParameters> = fc.tuple(
  between(3, 30),
  between(3, 30),
  between(3, 30),
  between(62, 115),
  between(62, 115),
  between(62, 115),
);

export const largestDifference = (first: ArrayLike<number>, second: ArrayLike<number>): number =>
  first.length === second.length
    ? Math.max(0, ...Array.from(first, (value, k) => Math.abs(value - second[k]!)))
    : Number.POSITIVE_INFINITY;

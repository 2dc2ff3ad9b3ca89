// A term reads the same in more than one direction. Rows and queries are both brought to one of them.

export interface Canonical {
  readonly types: readonly string[];
  /** Whether the ends changed places, so that values which belong to one end must too. */
  readonly reversed: boolean;
}

/** By code point: UTF-16 order differs only beyond U+D7FF, and any one order serves. */
const above = (a?: string, b?: string): boolean => a! > b!;

const turned = (types: readonly string[], reversed: boolean): Canonical => ({
  types: reversed ? types.toReversed() : types,
  reversed,
});

const centred =
  (centre: number) =>
  (types: readonly string[]): Canonical => ({
    types: types.toSpliced(centre, 1).sort().toSpliced(centre, 0, types[centre]!),
    reversed: false,
  });

const SYMMETRIES = {
  none: (types) => turned(types, false),
  bond: (types) => turned(types, above(types[0], types[1])),
  angle: (types) => turned(types, above(types[0], types[2])),
  torsion: (types) =>
    turned(types, types[1] === types[2] ? above(types[0], types[3]) : above(types[1], types[2])),
  "centre-second": centred(1),
  "centre-third": centred(2),
  "angle-angle": ([i = "", j = "", k = "", l = ""]) => ({
    types: above(i, l) ? [l, j, k, i] : [i, j, k, l],
    reversed: false,
  }),
} satisfies Record<string, (types: readonly string[]) => Canonical>;

export type Symmetry = keyof typeof SYMMETRIES;

/** The types of a term in the one order in which it is stored. */
export function makeCanonical(symmetry: Symmetry, types: readonly string[]): Canonical {
  return SYMMETRIES[symmetry](types);
}

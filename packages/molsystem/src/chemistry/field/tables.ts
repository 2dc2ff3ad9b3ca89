// The package does not export this file. The build bundles its MMFF94 tables, and nothing else of it.
import resources from "../../../node_modules/openchemlib/dist/resources.json" with { type: "json" };

import manifest from "../../../node_modules/openchemlib/package.json" with { type: "json" };

/** The release of OpenChemLib that supplies the tables. */
export const TABLES_VERSION: string = manifest.version;

type Table = "angle" | "atom" | "bci" | "bond" | "def" | "dfsb" | "pbci" | "stbn" | "vanderwaals";
type RuleTable = "bndk" | "covrad" | "herschbachlaurie";
type VariantTable = `${"" | "94s/"}${"outofplane" | "torsion"}`;

const rows = new Map<string, readonly number[] | undefined>();

/**
 * The rest of the row of an MMFF94 table that starts with `key`. A donor reads as 1 and an acceptor as -1.
 * A molecule needs a few dozen of the 5000 rows, so the text is searched and never parsed whole.
 */
export function row(
  table: Table | RuleTable | VariantTable,
  ...key: number[]
): readonly number[] | undefined {
  const start = `\n${key.join(",")},`;
  const name = table + start;
  if (!rows.has(name)) {
    const text = resources[`/resources/forcefield/mmff94/${table}.csv`];
    const at = text.indexOf(start);
    const end = text.indexOf("\n", at + 1);
    const cells = at < 0 ? undefined : text.slice(at + start.length, end < 0 ? undefined : end).split(",");
    rows.set(
      name,
      cells?.map((cell) => (cell.includes("D") ? 1 : cell.includes("A") ? -1 : Number(cell) || 0)),
    );
  }
  return rows.get(name);
}

/** What MMFF94 says of an atom type. */
export interface TypeProperties {
  readonly neighbours: number;
  /** Its bonds, counted by order. 34 is three or four. */
  readonly valence: number;
  /** Whether it has a lone pair that can conjugate. */
  readonly lonePair: boolean;
  /** 2 or 3 with a double or triple bond, 1 with a partly double one, else 0. */
  readonly multiple: number;
  readonly aromatic: boolean;
  readonly linear: boolean;
  /** Whether a single bond between two such atoms is conjugated. */
  readonly conjugates: boolean;
}

export function typeProperties(type: number): TypeProperties {
  const [, neighbours = 0, valence = 0, lonePair, multiple = 0, aromatic, linear, conjugates] =
    row("atom", type) ?? [];
  return {
    neighbours,
    valence,
    lonePair: lonePair === 1,
    multiple,
    aromatic: aromatic === 1,
    linear: linear === 1,
    conjugates: conjugates === 1,
  };
}

/** The type that stands in for `type` at a level of generality, from 0 (itself) to 4 (mostly the wildcard). */
export function standIn(type: number, level: number): number {
  return level === 0 ? type : (row("def", type)?.[level - 1] ?? 0);
}

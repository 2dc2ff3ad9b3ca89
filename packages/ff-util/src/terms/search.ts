// The one search for parameters: by level, then by kind of section, then by pattern.
import type { RowSource, Source } from "../expression/types.js";
import { LAST_RESORTS, TERMS, type Term, type TermDefinition } from "./definitions.js";
import type { Combination, NonbondForm } from "./nonbond.js";
import { makeCanonical } from "./symmetry.js";
import { swapHalves, type Table } from "./table.js";

/** The parameters of one term, and where they came from. */
export interface Parameter extends Source {
  readonly row: RowSource;
  /** By column, in kcal/mol, Å, e and degrees, with force constants per radian. They are turned to the order of `types`. */
  readonly values: Readonly<Record<string, number>>;
  /** The formula of a tabulated angle. */
  readonly equation?: string;
  /** For a nonbond row, its section's `@combination` and `@type`. */
  readonly combination?: Combination;
  readonly writtenAs?: NonbondForm;
}

export type Equivalences = ReadonlyMap<string, readonly (string | undefined)[]>;

export interface Catalogue {
  readonly tables: ReadonlyMap<Term, readonly Table[]>;
  readonly equivalent: Equivalences;
  readonly automatic: Equivalences;
}

interface Level {
  readonly route: Source["route"];
  readonly types: readonly (string | undefined)[];
  readonly patterns: readonly string[];
}

function* levels(catalogue: Catalogue, term: Term, types: readonly string[]): Generator<Level> {
  const { patterns, equivalent, automatic, automaticPatterns = patterns }: TermDefinition = TERMS[term];
  yield { route: "explicit", types, patterns };
  if (equivalent !== undefined) {
    yield {
      route: "equivalent",
      types: types.map((type) => catalogue.equivalent.get(type)?.[equivalent]),
      patterns,
    };
  }
  if (automatic) {
    const standIns = types.map((type, place) => catalogue.automatic.get(type)?.[automatic[place]!]);
    yield { route: "automatic", types: standIns, patterns: automaticPatterns };
  }
  const lastResort = LAST_RESORTS[term];
  if (lastResort) yield { route: "explicit", types, patterns: [lastResort.join("")] };
}

function fill(pattern: string, types: readonly string[]): string[] {
  return Array.from(pattern, (mark, place) =>
    mark === "." ? types[place]! : mark === "*" ? mark : `*${mark}`,
  );
}

export function search(catalogue: Catalogue, term: Term, types: readonly string[]): Parameter | undefined {
  const { symmetry } = TERMS[term];
  // Starting from one direction keeps the result the same however the atoms are numbered.
  const asked = makeCanonical(symmetry, types);
  for (const level of levels(catalogue, term, asked.types)) {
    if (!level.types.every((type) => type !== undefined)) continue;
    const query = makeCanonical(symmetry, level.types);
    for (const { kind, definition, rows } of catalogue.tables.get(term) ?? []) {
      for (const pattern of level.patterns) {
        const key = makeCanonical(symmetry, fill(pattern, query.types));
        const found = rows.get(key.types.join(" "));
        if (!found) continue;
        const { source: row, values: stored, ...rest } = found;
        const reversed = (asked.reversed !== query.reversed) !== key.reversed;
        const turned = reversed && definition.halves ? swapHalves(stored) : stored;
        const values = Object.fromEntries(
          Object.keys(definition.columns).map((name, k) => [name, turned[k]!]),
        );
        return { kind, types, route: level.route, wildcard: /[^.]/.test(pattern), row, values, ...rest };
      }
    }
  }
  return undefined;
}

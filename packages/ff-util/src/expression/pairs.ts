// The van der Waals term of every pair of particle types.
import { ForcefieldError } from "../error.js";
import type { Forcefield } from "../forcefield.js";
import { COMBINATIONS, type Combination, type Pair } from "../terms/nonbond.js";
import type { Parameter } from "../terms/search.js";
import { sourceOf } from "../terms/sources.js";
import type { Gaps } from "../typing/gaps.js";
import type { Particles } from "./particles.js";
import type { PairForm, Source } from "./types.js";

const NINE_SIX = "nonbond(9-6)";
const NOTHING: PairForm = { form: "12-6", sigma: 0, eps: 0 };

function combinationOf({ form }: Forcefield, { kind, combination }: Parameter): Combination {
  return combination ?? (kind === NINE_SIX ? "sixthpower" : form === "dreiding" ? "arithmetic" : "geometric");
}

function mix(forcefield: Forcefield, first: Parameter, second: Parameter): PairForm {
  const rule = combinationOf(forcefield, first);
  if (first.kind !== second.kind || rule !== combinationOf(forcefield, second)) {
    const [one, other] = [first, second].map(
      (it) =>
        `${it.types[0]} (${it.kind}, ${combinationOf(forcefield, it)}; ${it.row.file}, line ${it.row.line})`,
    );
    throw new ForcefieldError(
      `${one} cannot be mixed with ${other}. Give them the same form and @combination.`,
    );
  }
  const pair = ({ values }: Parameter): Pair => [values.sigma ?? values.rmin!, values.eps!];
  const [size, eps] = first === second ? pair(first) : COMBINATIONS[rule](pair(first), pair(second));
  return first.kind === NINE_SIX ? { form: "9-6", rmin: size, eps } : { form: "12-6", sigma: size, eps };
}

/** A pair's own Buckingham row is used if there is one, and otherwise the two types' Lennard-Jones rows are mixed. */
export function pairTerms(
  forcefield: Forcefield,
  { particleTypes, examples }: Particles,
  gaps: Gaps,
): { pairs: PairForm[]; sources: Source[]; warnings: string[] } {
  const names = particleTypes.map(({ name, role }) => (role === "core" ? "core" : name));
  const sources = new Map<string, Source>();
  const warnings = new Set<string>();
  const singles = new Map<string, Parameter | undefined>();
  const single = (type: number): Parameter | undefined => {
    const name = names[type]!;
    if (singles.has(name)) return singles.get(name);
    const found = forcefield.lookUp("nonbond", name);
    singles.set(name, found);
    if (found) sources.set(name, sourceOf(found));
    else gaps.add("nonbond", [name], [examples[type]!]);
    if (found?.kind === NINE_SIX && found.writtenAs && found.writtenAs !== "rmin-eps") {
      warnings.add(
        `"#${NINE_SIX} ${found.row.label}" is written as ${found.writtenAs}, which was read as for a 12-6 potential.`,
      );
    }
    return found;
  };
  const between = (i: number, j: number): PairForm => {
    const types = [names[i]!, names[j]!];
    const own = forcefield.terms.pair && forcefield.lookUp("pair", ...types);
    if (own) {
      sources.set(types.join(" "), sourceOf(own));
      return { form: "buckingham", A: own.values.A!, rho: own.values.rho!, C: own.values.C! };
    }
    if (forcefield.terms.pair && !forcefield.terms.nonbond) {
      gaps.add("buckingham", types, [examples[i]!, examples[j]!]);
      return NOTHING;
    }
    const [first, second] = [single(i), single(j)];
    return first && second ? mix(forcefield, first, second) : NOTHING;
  };
  const count = names.length;
  const pairs = new Array<PairForm>(count * count);
  for (let i = 0; i < count; i++) {
    for (let j = i; j < count; j++) pairs[i * count + j] = pairs[j * count + i] = between(i, j);
  }
  return { pairs, sources: [...sources.values()], warnings: [...warnings] };
}

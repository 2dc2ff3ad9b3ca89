// The terms of forcefields that list their parameters: OPLS-AA, class 2, and any other but Dreiding.
import { ForcefieldError } from "../error.js";
import type { Forcefield } from "../forcefield.js";
import type { Term } from "../terms/definitions.js";
import { sourceOf, zeroSource } from "../terms/sources.js";
import type { Resolved } from "./collector.js";
import type { Rules } from "./rules.js";
import type { AngleForm, BondForm, Source, TorsionForm, Triple } from "./types.js";

const triple = (values: readonly number[], from = 0): Triple => [
  values[from] ?? 0,
  values[from + 1] ?? 0,
  values[from + 2] ?? 0,
];

/** The cross terms of one term. Their reference values are those of the atoms' own bonds and angles. */
export class CrossTerms {
  constructor(
    private readonly forcefield: Forcefield,
    readonly sources: Source[],
  ) {}

  /** Empty if there is no row, which is zero. */
  values(term: Term, ...types: readonly string[]): readonly number[] {
    const found = this.forcefield.lookUp(term, ...types);
    this.sources.push(found ? sourceOf(found) : zeroSource(term, types));
    return Object.values(found?.values ?? {});
  }

  /** A bond or angle with no parameters is reported by itself, so its value is never used. */
  length(...types: readonly string[]): number {
    return this.forcefield.lookUp("bond", ...types)?.values.R0 ?? 0;
  }

  /** `constants` are those that multiply the angle's change. */
  angle(types: readonly string[], constants: readonly (number | undefined)[]): number {
    const found = this.forcefield.lookUp("angle", ...types);
    if (found && found.values.Theta0 === undefined && constants.some(Boolean)) {
      const row = `${found.row.file}, line ${found.row.line}`;
      throw new ForcefieldError(
        `${row}: the angle ${types.join(" ")} is in a cross term, but a ${found.kind} has no reference angle. Make it quartic.`,
      );
    }
    return found?.values.Theta0 ?? 0;
  }
}

function bond(forcefield: Forcefield, types: readonly string[]): Resolved<BondForm> {
  const found = forcefield.lookUp("bond", ...types);
  if (!found) return "missing";
  const [R0 = 0, ...K] = Object.values(found.values);
  const common = { types, sources: [sourceOf(found)], R0 };
  return found.kind === "quartic_bond"
    ? { ...common, form: "quartic", K: triple(K) }
    : { ...common, form: "quadratic", K2: K[0]! };
}

function angle(forcefield: Forcefield, types: readonly string[]): Resolved<AngleForm> {
  const found = forcefield.lookUp("angle", ...types);
  if (!found) return "missing";
  const { kind, values, equation } = found;
  const common = { types, sources: [sourceOf(found)] };
  if (equation) return { ...common, form: "tabulated", equation, values };
  if (kind === "simple_fourier_angle") return { ...common, form: "fourier", K: values.K!, n: values.n! };
  if (kind === "quadratic_angle")
    return { ...common, form: "quadratic", Theta0: values.Theta0!, K2: values.K2! };
  const cross = new CrossTerms(forcefield, common.sources);
  const [bondBond = 0] = cross.values("bond-bond", ...types);
  const [K12 = 0, K23 = 0] = cross.values("bond-angle", ...types);
  return {
    ...common,
    form: "quartic",
    Theta0: values.Theta0!,
    K: triple(Object.values(values), 1),
    bondBond,
    bondAngle: [K12, K23],
    R0: [cross.length(...types.slice(0, 2)), cross.length(...types.slice(1))],
  };
}

function torsion(forcefield: Forcefield, types: readonly string[]): Resolved<TorsionForm> {
  const found = forcefield.lookUp("torsion", ...types);
  if (!found) return "missing";
  const { kind, values } = found;
  const common = { types, sources: [sourceOf(found)] };
  if (kind === "torsion_opls")
    return { ...common, form: "opls", V: [values.V1!, values.V2!, values.V3!, values.V4!] };
  if (kind === "torsion_1")
    return { ...common, form: "periodic", K: values.KPhi!, n: values.n!, Phi0: values.Phi0! };
  const cross = new CrossTerms(forcefield, common.sources);
  const middle = cross.values("middle bond-torsion", ...types);
  const ends = cross.values("end bond-torsion", ...types);
  const angles = cross.values("angle-torsion", ...types);
  const [angleAngle = 0] = cross.values("angle-angle-torsion", ...types);
  const [bondBond = 0] = cross.values("1-3 bond-bond", ...types);
  return {
    ...common,
    form: "class2",
    V: [values.V1!, values.V2!, values.V3!],
    Phi0: [values.Phi0_1!, values.Phi0_2!, values.Phi0_3!],
    middleBond: triple(middle),
    endBond: [triple(ends), triple(ends, 3)],
    angle: [triple(angles), triple(angles, 3)],
    angleAngle,
    bondBond,
    R0: triple([0, 1, 2].map((k) => cross.length(...types.slice(k, k + 2)))),
    Theta0: [
      cross.angle(types.slice(0, 3), [angleAngle, ...triple(angles)]),
      cross.angle(types.slice(1), [angleAngle, ...triple(angles, 3)]),
    ],
  };
}

export function lookedUpRules(forcefield: Forcefield): Rules {
  return {
    bondVariant: () => 0,
    torsionVariant: () => 0,
    bond: (types) => bond(forcefield, types),
    angle: (types) => angle(forcefield, types),
    torsion: (types) => torsion(forcefield, types),
  };
}

// The energy of one bond, angle, torsion or out-of-plane term. Each function also adds the term's forces.
import type { AngleForm, BondForm, OutOfPlaneForm, TorsionForm, Triple } from "../expression/types.js";
import type { AngleFunction } from "../tabulate.js";
import { type Coordinate, type Geometry, RADIANS } from "./geometry.js";

export type Atoms = readonly [number, number, number, number];

/** An angle's form, with any equation compiled. */
export type ReadyAngle =
  Exclude<AngleForm, { form: "tabulated" }> | ({ readonly form: "tabulated" } & AngleFunction);

/** A function of one coordinate: its value, and its slope along that coordinate. */
interface Factor {
  readonly of: Coordinate;
  readonly value: number;
  readonly slope: number;
}

const offset = (of: Coordinate, reference: number): Factor => ({ of, value: of.value - reference, slope: 1 });

const cosine = (of: Coordinate, n = 1, phase = 0): Factor => ({
  of,
  value: Math.cos(n * of.value - phase),
  slope: -n * Math.sin(n * of.value - phase),
});

const shifted = (factor: Factor, by: number): Factor => ({ ...factor, value: factor.value + by });

/** The term K f₁ f₂ …, of which nearly every form is a sum. */
function product(geometry: Geometry, K: number, ...factors: Factor[]): number {
  if (K === 0) return 0;
  factors.forEach((factor, place) => {
    const others = factors.reduce((all, { value }, other) => (other === place ? all : all * value), K);
    geometry.push(factor.of, others * factor.slope);
  });
  return factors.reduce((all, { value }) => all * value, K);
}

function quartic(geometry: Geometry, [K2, K3, K4]: Triple, { of, value: d }: Factor): number {
  geometry.push(of, d * (2 * K2 + d * (3 * K3 + d * 4 * K4)));
  return d * d * (K2 + d * (K3 + d * K4));
}

/** Σ Fn cos nφ */
function series(phi: Coordinate, F: Triple): Factor {
  let value = 0;
  let slope = 0;
  F.forEach((Fn, place) => {
    const term = cosine(phi, place + 1);
    value += Fn * term.value;
    slope += Fn * term.slope;
  });
  return { of: phi, value, slope };
}

export function bondEnergy(g: Geometry, form: BondForm, [i, j]: Atoms): number {
  return quartic(g, form.form === "quartic" ? form.K : [form.K2, 0, 0], offset(g.distance(i, j), form.R0));
}

export function angleEnergy(g: Geometry, form: ReadyAngle, [i, j, k]: Atoms): number {
  const theta = g.angle(i, j, k);
  switch (form.form) {
    case "quadratic":
      return quartic(g, [form.K2, 0, 0], offset(theta, form.Theta0 * RADIANS));
    case "quartic": {
      const bend = offset(theta, form.Theta0 * RADIANS);
      const left = offset(g.distance(i, j), form.R0[0]);
      const right = offset(g.distance(j, k), form.R0[1]);
      return (
        quartic(g, form.K, bend) +
        product(g, form.bondBond, left, right) +
        product(g, form.bondAngle[0], left, bend) +
        product(g, form.bondAngle[1], right, bend)
      );
    }
    case "fourier":
      return product(g, -form.K, shifted(cosine(theta, form.n), -1));
    case "cosine squared": {
      const difference = shifted(cosine(theta), -Math.cos(form.Theta0 * RADIANS));
      return product(g, form.K, difference, difference);
    }
    case "cosine":
      return product(g, form.K, shifted(cosine(theta), 1));
    case "tabulated":
      g.push(theta, form.slope(theta.value));
      return form.energy(theta.value);
  }
}

export function torsionEnergy(g: Geometry, form: TorsionForm, [i, j, k, l]: Atoms): number {
  const phi = g.torsion(i, j, k, l);
  switch (form.form) {
    case "opls":
      return form.V.reduce(
        (sum, V, n) => sum + product(g, V / 2, shifted(cosine(phi, n + 1, (n % 2) * Math.PI), 1)),
        0,
      );
    case "periodic":
      return product(g, form.K, shifted(cosine(phi, form.n, form.Phi0 * RADIANS), 1));
    case "class2": {
      const first = offset(g.distance(i, j), form.R0[0]);
      const middle = offset(g.distance(j, k), form.R0[1]);
      const last = offset(g.distance(k, l), form.R0[2]);
      const left = offset(g.angle(i, j, k), form.Theta0[0] * RADIANS);
      const right = offset(g.angle(j, k, l), form.Theta0[1] * RADIANS);
      const twist = (V: number, n: number): number =>
        product(g, -V, shifted(cosine(phi, n + 1, form.Phi0[n]! * RADIANS), -1));
      return (
        form.V.reduce((sum, V, n) => sum + twist(V, n), 0) +
        product(g, 1, middle, series(phi, form.middleBond)) +
        product(g, 1, first, series(phi, form.endBond[0])) +
        product(g, 1, last, series(phi, form.endBond[1])) +
        product(g, 1, left, series(phi, form.angle[0])) +
        product(g, 1, right, series(phi, form.angle[1])) +
        product(g, form.angleAngle, left, right, cosine(phi)) +
        product(g, form.bondBond, first, last)
      );
    }
  }
}

export function outOfPlaneEnergy(g: Geometry, form: OutOfPlaneForm, atoms: Atoms): number {
  switch (form.form) {
    case "opls":
      return product(g, -form.V2 / 2, shifted(cosine(g.torsion(...atoms), 2), -1));
    case "class2": {
      const [a, j, b, c] = atoms;
      const wilson = [g.outOfPlane(j, a, b, c), g.outOfPlane(j, b, c, a), g.outOfPlane(j, c, a, b)];
      const chi = wilson.reduce((sum, { value }) => sum + value, 0) / 3 - form.Chi0 * RADIANS;
      for (const angle of wilson) g.push(angle, (2 * form.K * chi) / 3);
      const ab = offset(g.angle(a, j, b), form.Theta0[0] * RADIANS);
      const ac = offset(g.angle(a, j, c), form.Theta0[1] * RADIANS);
      const bc = offset(g.angle(b, j, c), form.Theta0[2] * RADIANS);
      const [M1, M2, M3] = form.M;
      return form.K * chi ** 2 + product(g, M1, ab, bc) + product(g, M2, ab, ac) + product(g, M3, ac, bc);
    }
    case "umbrella": {
      // As in LAMMPS, ψ runs on past 90° when the bond folds over the other two.
      const cos = cosine(g.outOfPlane(...atoms), 1, g.foldedOver(...atoms) ? Math.PI : 0);
      if (form.Psi0 === 0) return product(g, -form.K, shifted(cos, -1));
      const psi0 = form.Psi0 * RADIANS;
      const difference = shifted(cos, -Math.cos(psi0));
      return product(g, form.K / (2 * Math.sin(psi0) ** 2), difference, difference);
    }
  }
}

// The LAMMPS style and coefficients of each bonded form.
import { ForcefieldError } from "../error.js";
import type { AngleForm, BondForm, OutOfPlaneForm, TermType, TorsionForm } from "../expression/types.js";
import { TABLE_FILE, TABLE_STYLE } from "./table.js";
import { commented, numbers } from "./text.js";

/** One type of term, as LAMMPS takes it. */
export interface Coefficients {
  /** With any arguments. */
  readonly style: string;
  readonly values: string;
  /** The values of class 2 cross terms, by the name of their section. */
  readonly cross?: Readonly<Record<string, string>>;
}

export const tableKeyword = (place: number): string => `ANGLE${place + 1}`;

export function bondCoefficients(form: BondForm): Coefficients {
  return form.form === "quadratic"
    ? { style: "harmonic", values: numbers(form.K2, form.R0) }
    : { style: "class2", values: numbers(form.R0, ...form.K) };
}

export function angleCoefficients(form: AngleForm, place: number): Coefficients {
  switch (form.form) {
    case "quadratic":
      return { style: "harmonic", values: numbers(form.K2, form.Theta0) };
    case "quartic":
      return {
        style: "class2",
        values: numbers(form.Theta0, ...form.K),
        cross: {
          BondBond: numbers(form.bondBond, ...form.R0),
          BondAngle: numbers(...form.bondAngle, ...form.R0),
        },
      };
    case "cosine squared":
      return { style: "cosine/squared", values: numbers(form.K, form.Theta0) };
    case "cosine":
      return { style: "cosine", values: numbers(form.K) };
    // Many builds, Debian's among them, lack `fourier/simple`.
    case "fourier":
    case "tabulated":
      return { style: TABLE_STYLE, values: `${TABLE_FILE} ${tableKeyword(place)}` };
  }
}

export function torsionCoefficients(form: TorsionForm & TermType): Coefficients {
  switch (form.form) {
    case "opls":
      return { style: "opls", values: numbers(...form.V) };
    case "periodic": {
      if (!Number.isInteger(form.n)) {
        throw new ForcefieldError(
          `The torsion ${form.types.join(" ")} has n = ${form.n}; it must be a whole number.`,
        );
      }
      const n = Math.abs(form.n);
      const phase = (((form.n < 0 ? -form.Phi0 : form.Phi0) % 360) + 360) % 360;
      if (phase % 180 === 0) return { style: "harmonic", values: numbers(form.K, phase === 0 ? 1 : -1, n) };
      if (Number.isInteger(phase)) return { style: "charmm", values: numbers(form.K, n, phase, 0) };
      return { style: "fourier", values: numbers(1, form.K, n, phase) };
    }
    case "class2": {
      const [first, middle, last] = form.R0;
      return {
        style: "class2",
        values: numbers(...form.V.flatMap((V, n) => [V, form.Phi0[n]!])),
        cross: {
          MiddleBondTorsion: numbers(...form.middleBond, middle),
          EndBondTorsion: numbers(...form.endBond.flat(), first, last),
          AngleTorsion: numbers(...form.angle.flat(), ...form.Theta0),
          AngleAngleTorsion: numbers(form.angleAngle, ...form.Theta0),
          BondBond13: numbers(form.bondBond, first, last),
        },
      };
    }
  }
}

export function outOfPlaneCoefficients(form: OutOfPlaneForm): Coefficients {
  switch (form.form) {
    case "opls":
      return { style: "cvff", values: numbers(form.V2 / 2, -1, 2) };
    case "class2":
      return {
        style: "class2",
        values: numbers(form.K, form.Chi0),
        cross: { AngleAngle: numbers(...form.M, ...form.Theta0) },
      };
    case "umbrella":
      return { style: "umbrella", values: numbers(form.K, form.Psi0) };
  }
}

/** The style and the coefficients of all the types of one kind of term. */
export interface KindStyle {
  /** What follows `bond_style` and the like. */
  readonly style: string;
  readonly names: string[];
  /** The lines of each section of the data file, by its heading. */
  readonly sections: [string, string[]][];
}

export function kindStyle<Form>(
  heading: string,
  types: readonly (Form & Pick<TermType, "types">)[],
  convert: (form: (typeof types)[number], place: number) => Coefficients,
): KindStyle {
  const rows = types.map(convert);
  const styles = [...new Set(rows.map((row) => row.style))];
  const hybrid = styles.length > 1;
  const nameOf = (style: string): string => style.split(" ")[0] as string;
  const lines = (valuesOf: (row: Coefficients) => string | undefined): string[] =>
    rows.map((row, place) => {
      const values = valuesOf(row);
      const text = values === undefined ? "skip" : hybrid ? `${nameOf(row.style)} ${values}` : values;
      return commented(`${place + 1} ${text}`, types[place]?.types.join(" ") ?? "");
    });
  const cross = Object.keys(rows.find((row) => row.cross)?.cross ?? {});
  const all = hybrid ? ["hybrid", ...styles] : styles;
  return {
    style: all.join(" ") || "none",
    names: all.map(nameOf),
    sections: [
      [`${heading} Coeffs # ${nameOf(all[0] ?? "")}`, lines((row) => row.values)],
      ...cross.map((name): [string, string[]] => [`${name} Coeffs`, lines((row) => row.cross?.[name])]),
    ],
  };
}

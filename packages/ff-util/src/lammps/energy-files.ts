import { ALL_PAIRS_LIMIT } from "../energy/evaluate.js";
import { perParticle } from "../energy/particles.js";
import type { EnergyExpression } from "../expression/types.js";
import { diameter } from "./box.js";
import { lammpsInput } from "./input.js";
import { HBOND_STYLE } from "./nonbond.js";
import type { LammpsOptions } from "./options.js";
import { commented } from "./text.js";

/** The options of `lammpsEnergyFiles`. */
export interface LammpsEnergyOptions extends LammpsOptions {
  /** Given each warning about the input. They are also comments in `input.dat`. */
  readonly onWarning?: (message: string) => void;
}

/**
 * The files of a folder in which `lmp -in input.dat` prints each energy, as `energy bond 1.25`, and writes
 * `forces.dump`. With no cell and no `cutoff`, every pair counts, so the values are those of `evaluateEnergy`.
 */
export async function lammpsEnergyFiles(
  expression: EnergyExpression,
  options: LammpsEnergyOptions = {},
): Promise<Record<string, string>> {
  const whole = !expression.cell && options.cutoff === undefined && expression.atomCount > 0;
  const tooMany = whole && expression.charges.length > ALL_PAIRS_LIMIT;
  const allPairs: LammpsOptions =
    whole && !tooMany
      ? {
          cutoff: Math.max(
            10,
            Math.ceil(diameter(perParticle(expression, expression.coordinates, "coordinates"))) + 1,
          ),
          kspace: options.kspace ?? "none",
          smallq: options.smallq ?? 0,
        }
      : {};
  const input = await lammpsInput(expression, { ...options, ...allPairs, exact: options.exact ?? true });
  const warnings = [...input.warnings];
  if (tooMany)
    warnings.push(
      `With over ${ALL_PAIRS_LIMIT} atoms, the LAMMPS input has a cutoff and does not sum every pair.`,
    );
  for (const warning of warnings) options.onWarning?.(warning);

  const hbond = input.styles.pair.includes(HBOND_STYLE);
  const terms = {
    bond: "ebond",
    angle: "eangle",
    torsion: "edihed",
    outOfPlane: "eimp",
    vdw: "evdwl",
    coulomb: "ecoul+elong",
    ...(expression.hydrogenBonds && { hbond: hbond ? "c_hbond[2]" : "0" }),
    total: "pe",
  };
  const lines = [
    "# The energy in kcal/mol and the forces in kcal/mol/Angstrom. Run with: lmp -in input.dat",
    ...warnings.map((warning) => commented("", `Warning: ${warning}`)),
    ...input.commands,
    "",
    ...(hbond ? [`compute hbond all pair ${HBOND_STYLE}`] : []),
    `thermo_style custom step pe ebond eangle edihed eimp evdwl ecoul elong${hbond ? " c_hbond[2]" : ""}`,
    "thermo_modify norm no format float %.17g",
    "dump forces all custom 1 forces.dump id fx fy fz",
    "dump_modify forces sort id format float %.17g",
    "run 0",
    "undump forces",
    ...Object.entries(terms).map(([name, formula]) => `print "energy ${name} $(${formula}:%.17g)"`),
  ];
  return { "input.dat": `${lines.join("\n")}\n`, ...input.files };
}

// The fixes that move the atoms, and hold the temperature and pressure.
import { convert } from "@seamm-ts/units";
import { seedFor } from "../definitions.js";
import { cellKeywords } from "../pressure.js";
import type { Simulation } from "../simulation.js";
import type { Barostat, Plan, Thermostat } from "./parameters.js";

export function pressureTargets(squeeze: Barostat, warn?: (text: string) => void): string {
  const { stress, anneal, Pinitial, Pfinal, Pdamp } = squeeze;
  return cellKeywords(
    squeeze,
    (axis) => {
      if (stress !== "general")
        return axis[0] === axis[1] ? `${Pinitial} ${anneal ? Pfinal : Pinitial} ${Pdamp}` : `0 0 ${Pdamp}`;
      const start = squeeze[`S${axis}Initial`];
      const end = anneal ? squeeze[`S${axis}Final`] : start;
      if (start === "fixed") return undefined;
      if (end === "fixed")
        throw new Error(`"S${axis},final" is fixed, but the initial stress is not. Give it a value`);
      return `${-start} ${-end} ${squeeze[`S${axis}Damp`]}`;
    },
    warn,
  );
}

/** A thermostat that leaves moving the atoms to another fix. */
function thermostatFix(
  { thermostat, T0, T1, Tdamp, rescaleInterval, window, fraction }: Thermostat,
  seed: number,
  timeStep: number,
): string {
  const targets = `${T0} ${T1} ${Tdamp}`;
  // Its option "zero" takes the same force from every atom, which overheats the light ones.
  if (thermostat === "Langevin") return `langevin ${targets} ${seed}`;
  if (thermostat === "Berendsen") return `temp/berendsen ${targets}`;
  if (thermostat === "rescale")
    return `temp/rescale ${Math.max(1, Math.round(rescaleInterval / timeStep))} ${T0} ${T1} ${window} ${fraction}`;
  return `temp/${thermostat} ${targets} ${seed}`;
}

function moverFix({ heat, squeeze }: Plan): string {
  const chain =
    heat?.thermostat === "Nose-Hoover" &&
    `temp ${heat.T0} ${heat.T1} ${heat.Tdamp} tchain ${heat.Tchain} tloop ${heat.Tloop}`;
  if (!heat || squeeze?.barostat !== "Nose-Hoover") return chain ? `nvt ${chain} drag ${heat?.drag}` : "nve";
  const reset = squeeze.nreset === "never" ? "" : ` nreset ${squeeze.nreset}`;
  // A box that flips could not be turned back into the structure's cell.
  const barostat = `${pressureTargets(squeeze)} mtk ${squeeze.mtk ? "yes" : "no"}${reset} drag ${heat.drag} flip no`;
  return chain ? `npt ${chain} ${barostat}` : `nph ${barostat} ptemp ${heat.T0}`;
}

/**
 * The order matters. SHAKE must see every other force, and come before a barostat. `beforeShake` are the fixes that
 * add forces, or that read them without the constraints'.
 */
export function integratorCommands(
  simulation: Simulation,
  plan: Plan,
  timeStep: number,
  part: number,
  beforeShake: readonly string[],
): string[] {
  const { heat, squeeze } = plan;
  const { constraints, input, structure, context } = simulation;
  const commands: string[] = [];
  if (heat && heat.thermostat !== "Nose-Hoover")
    commands.push(`fix heat all ${thermostatFix(heat, seedFor(context, heat.seed, part), timeStep)}`);
  commands.push(...beforeShake);
  if (constraints.fix) commands.push(`fix hold all shake ${constraints.fix}`);
  commands.push(`fix move all ${moverFix(plan)}`);
  if (heat && !structure.cell && heat.thermostat !== "Langevin") {
    commands.push(`fix_modify ${heat.thermostat === "Nose-Hoover" ? "move" : "heat"} temp thermo_temp`);
  }
  if (squeeze?.barostat === "Berendsen") {
    if (input.box?.triclinic)
      throw new Error(
        '"barostat": LAMMPS\'s Berendsen barostat needs a rectangular cell and no shear. Use Nose-Hoover',
      );
    commands.push(
      `fix squeeze all press/berendsen ${pressureTargets(squeeze)} modulus ${convert(squeeze.modulus, "GPa", "atm")}`,
    );
  }
  return commands;
}

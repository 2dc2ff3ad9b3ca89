// The columns of a run's state, in Python SEAMM's order.
import { Cell } from "@seamm-ts/molsystem";
import { STRESSES } from "../results.js";
import type { Simulation } from "../simulation.js";
import type { Columns } from "./flux.js";
import type { Plan } from "./parameters.js";

/** Formulas for the structure's own cell, which is not LAMMPS's box where a tilt was reduced. */
function cellFormulas({ structure, input: { box } }: Simulation, shear: boolean): [string, string][] {
  if (!box?.triclinic)
    return [
      ["a", "lx"],
      ["b", "ly"],
      ["c", "lz"],
    ];
  const [, b, c] = new Cell(structure.cell!).vectors;
  const ba = Math.round((b[0] - box.xy) / box.lx);
  const cb = Math.round((c[1] - box.yz) / box.ly);
  const ca = Math.round((c[0] - box.xz - cb * box.xy) / box.lx);
  const [bx, cx, cy] = [`(xy+(${ba})*lx)`, `(xz+(${cb})*xy+(${ca})*lx)`, `(yz+(${cb})*ly)`];
  const angles: [string, string][] = [
    ["alpha", `acos((${bx}*${cx}+ly*${cy})/v_state_b/v_state_c)*180/PI`],
    ["beta", `acos(${cx}/v_state_c)*180/PI`],
    ["gamma", `acos(${bx}/v_state_b)*180/PI`],
  ];
  return [
    ["a", "lx"],
    ["b", `sqrt(${bx}*${bx}+ly*ly)`],
    ["c", `sqrt(${cx}*${cx}+${cy}*${cy}+lz*lz)`],
    ...(shear ? angles : []),
  ];
}

export function stateColumns(simulation: Simulation, { kind, squeeze }: Plan): Columns {
  const { structure, expression } = simulation;
  const full = kind !== "heat_flux";
  const hydrogenBonds = full && expression.hydrogenBonds;
  const formulas = Object.entries({
    t: "step*dt",
    T: "temp",
    P: "press",
    ...(squeeze && { V: "vol", density: "density" }),
    Etot: "etotal",
    Eke: "ke",
    Epe: "pe",
    ...((kind === "nve" || kind === "heat_flux") && { Emol: "emol" }),
    Epair: "epair",
    ...(squeeze && Object.fromEntries(cellFormulas(simulation, squeeze.shear))),
    ...(full && structure.cell && Object.fromEntries(STRESSES.map((name) => [name, `-p${name.slice(1)}`]))),
    ...(hydrogenBonds && { N_hbond: "c_hbonds[1]", E_hbond: "c_hbonds[2]" }),
  });
  return {
    commands: [
      ...(hydrogenBonds ? ["compute hbonds all pair hbond/dreiding/lj"] : []),
      ...formulas.map(([name, formula]) => `variable state_${name} equal ${formula}`),
    ],
    values: new Map(formulas.map(([name]) => [name, `v_state_${name}`])),
  };
}

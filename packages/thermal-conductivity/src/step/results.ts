import type { ResultDefinitions } from "@seamm-ts/seamm-core";

const units = "W/m/K";
const named = (name: string): string => `thermal conductivity${name}#LAMMPS#{model}`;

export const results = {
  kappa: { description: "thermal conductivity", units, property: named("") },
  "kappa,stderr": {
    description: "standard error of the thermal conductivity",
    units,
    property: named(", stderr"),
  },
  "kappa,ci95": {
    description: "95% interval of the thermal conductivity",
    units,
    shape: [2],
    property: named(", ci95"),
  },
  converged: {
    description: "convergence of the thermal conductivity",
    type: "bool",
    property: named(", converged"),
  },
  tensor: {
    description: "Green-Kubo tensor, as xx yy zz xy xz yz",
    when: { approach: ["green-kubo"] },
    units,
    shape: [6],
    property: named(" tensor"),
  },
  "tensor,stderr": {
    description: "standard errors of that tensor",
    when: { approach: ["green-kubo"] },
    units,
    shape: [6],
    property: named(" tensor, stderr"),
  },
  T: { description: "mean temperature of the runs", units: "K", property: named(", temperature") },
  runs: { description: "number of runs that were used", type: "int" },
  approach: { description: "approach", type: "str", property: named(", approach") },
} as const satisfies ResultDefinitions;

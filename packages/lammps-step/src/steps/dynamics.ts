import { type Checker, defineStep, parseBoolean, type StepContext, str } from "@seamm-ts/seamm-core";
import { checking, enforce, subStep } from "../definitions.js";
import {
  barostatParameters,
  type Dynamics,
  dynamicsParameters,
  type Plan,
  type Thermostat,
  thermostatParameters,
} from "../dynamics/parameters.js";
import { dynamicsRules } from "../dynamics/rules.js";
import { checkEngine } from "../engine/index.js";
import { dynamicsResults } from "../results.js";

async function check(checker: Checker, values: Partial<Dynamics & Thermostat>): Promise<void> {
  checking(dynamicsRules)(checker, values);
  if (values.saveFrames) checker.needsOrder("saves a trajectory in the database");
  // Few builds have these two, and that should not come to light after hours of other steps.
  if (values.thermostat === "csvr" || values.thermostat === "csld")
    await checkEngine(checker, [`fix heat all temp/${values.thermostat}`]);
}

async function run(context: StepContext, plan: Plan) {
  enforce(dynamicsRules, { ...plan, ...plan.heat, ...plan.squeeze });
  return (await import("../dynamics/run.js")).runDynamics(context, plan);
}

/** Dynamics at constant volume and energy. */
export const nve = defineStep({
  ...subStep("NVE", "nve", "NVE_Parameters"),
  title: "NVE dynamics",
  description: "Dynamics at constant volume and energy.",
  parameters: dynamicsParameters(),
  results: dynamicsResults("nve"),
  check,
  run: (context, values) => run(context, { ...values, kind: "nve" }),
});

/** Dynamics at constant volume, with a thermostat that goes from `T0` to `T1`. */
export const nvt = defineStep({
  ...subStep("NVT", "nvt", "NVT_Parameters"),
  title: "NVT dynamics",
  description: "Dynamics at constant volume and temperature.",
  parameters: { ...thermostatParameters, ...dynamicsParameters() },
  results: dynamicsResults("nvt"),
  check,
  run: (context, values) => run(context, { ...values, kind: "nvt", heat: values }),
});

/** Dynamics with a thermostat and a barostat. */
export const npt = defineStep({
  ...subStep("NPT", "npt", "NPT_Parameters"),
  title: "NPT dynamics",
  description: "Dynamics at constant pressure and temperature.",
  parameters: { ...thermostatParameters, ...barostatParameters, ...dynamicsParameters() },
  results: dynamicsResults("npt"),
  migrate({ parameters }) {
    const old = parameters.retire("keep orthorhombic");
    const keeps = old === undefined ? undefined : parseBoolean(str(old));
    if (keeps !== undefined && !parameters.get("allow shear"))
      parameters.set("allow shear", keeps ? "no" : "yes");
  },
  check,
  run: (context, values) => run(context, { ...values, kind: "npt", heat: values, squeeze: values }),
});

/** NVE dynamics that writes the heat flux, for a thermal conductivity. */
export const heatFlux = defineStep({
  ...subStep("HeatFlux", "heat_flux"),
  title: "Heat Flux",
  description: "Dynamics at constant energy that records the heat flux.",
  parameters: dynamicsParameters("samples"),
  results: dynamicsResults("heat_flux"),
  check,
  run: (context, values) => run(context, { ...values, kind: "heat_flux" }),
});

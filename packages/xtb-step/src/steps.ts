import { defineStep, flag, onlyWhen, quantity } from "@seamm-ts/seamm-core";
import { Calculation } from "./calculation.js";
import { checkIsotopes } from "./checks.js";
import { optimize } from "./optimize.js";
import { modelParameters, optimizationParameters } from "./parameters.js";
import { pointReport } from "./report.js";
import { optimizationResults, pointResults, vibrationResults } from "./results.js";
import { xtbSubStep } from "./sub-step.js";
import { vibrate } from "./vibrate.js";

function subStep(name: string) {
  const module = `xtb_step.${name.toLowerCase()}`;
  const python = { step: `${module}.${name}`, parameters: `${module}_parameters.${name}Parameters` };
  return { ...xtbSubStep, name, python };
}

/** Runs xTB calculations on the current configuration, in order: `xtb([optimization(), frequencies()])`. */
export const xtb = defineStep({
  name: "xTB",
  group: "Simulations",
  description: "Extended tight-binding calculations on a molecule, with xtb.",
  python: { step: "xtb_step.xtb.xTB" },
  subflowchart: xtbSubStep.namespace,
  run: (context) => context.runSteps(),
});

/** The energy, orbitals, dipole, charges and gradients at the current geometry. */
export const energy = defineStep({
  ...subStep("Energy"),
  description: "The energy, orbitals, dipole, charges and gradients at the current geometry.",
  parameters: modelParameters,
  results: pointResults,
  async run(context, parameters) {
    const calculation = await Calculation.start(context, parameters);
    calculation.warnOfOtherState();
    const point = await calculation.singlePoint(calculation.molecule, "");
    context.print(pointReport(point));
    return { model: parameters.method, results: point };
  },
});

/** Optimises the geometry. All its results are for the final one. */
export const optimization = defineStep({
  ...subStep("Optimization"),
  description: "Optimises the geometry.",
  parameters: { ...modelParameters, ...optimizationParameters },
  results: { ...pointResults, ...optimizationResults },
  async run(context, parameters) {
    const calculation = await Calculation.start(context, parameters);
    const { molecule, cycles } = await optimize(calculation, parameters, "");
    // The dipole and electronic energy that xtb writes after an optimisation are those of the first geometry.
    const point = await calculation.singlePoint(molecule, "final");
    context.print(pointReport(point));
    return {
      model: parameters.method,
      results: { ...point, optimization_cycles: cycles },
      properties: parameters.structure !== "discard",
    };
  },
});

/** Harmonic frequencies and ideal-gas thermochemistry, by default after an optimisation. */
export const frequencies = defineStep({
  ...subStep("Frequencies"),
  description: "Harmonic frequencies, infrared intensities and ideal-gas thermochemistry.",
  parameters: {
    ...modelParameters,
    optimizeFirst: flag({
      key: "optimize first",
      default: true,
      group: "Optimization",
      help: "Whether to optimise the geometry first.",
    }),
    ...onlyWhen({ optimizeFirst: [true] }, optimizationParameters),
    temperature: quantity(298.15, "K", {
      above: 0,
      group: "Thermochemistry",
      help: "The temperature of the thermochemistry.",
    }),
    pressure: quantity(1, "atm", { above: 0, help: "The pressure of the thermochemistry." }),
  },
  results: {
    ...pointResults,
    optimization_cycles: { ...optimizationResults.optimization_cycles, when: { optimizeFirst: [true] } },
    ...vibrationResults,
  },
  async run(context, parameters) {
    const calculation = await Calculation.start(context, parameters);
    checkIsotopes(calculation.molecule, calculation.xtb);
    const optimized = parameters.optimizeFirst
      ? await optimize(calculation, parameters, "optimization")
      : undefined;
    if (!optimized) calculation.warnOfOtherState();
    const results = await vibrate(calculation, optimized?.molecule ?? calculation.molecule, parameters);
    return {
      model: parameters.method,
      results: { ...results, optimization_cycles: optimized?.cycles },
      properties: parameters.structure !== "discard",
    };
  },
});

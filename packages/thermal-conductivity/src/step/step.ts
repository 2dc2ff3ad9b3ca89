import { counted, defineStep, MAIN_NAMESPACE, type StepContext, toValue } from "@seamm-ts/seamm-core";
import { brief, type Finding } from "./finding.js";
import { APPROACHES, parameters, type Settings } from "./parameters.js";
import { defaultProtocol } from "./protocol.js";
import { results } from "./results.js";

/** How far the runs' temperature may be from `T`, as a fraction of it. */
const TEMPERATURE_TOLERANCE = 0.05;

function problems(
  { layers, approach, deltaT, T, time, equilibration }: Partial<Settings>,
  hasSubSteps: boolean,
): [parameter: string, message: string][] {
  const unused = "this is for the default protocol. With sub-steps, set the time in them";
  const found: ([string, string] | false)[] = [
    (layers ?? 0) % 2 === 1 && [
      "nlayers",
      "it must be even, so that the hot layer is half a cell from the cold",
    ],
    approach === "thermostats" &&
      (deltaT ?? 0) >= 2 * (T ?? Infinity) && ["deltaT", "the cold layer would be at or below 0 K"],
    hasSubSteps && time !== undefined && ["time", unused],
    hasSubSteps && equilibration !== undefined && ["equilibration", unused],
  ];
  return found.filter((it) => it !== false);
}

async function publish(context: StepContext, settings: Settings, finding: Finding): Promise<void> {
  const { kappa, stderr, ci95, converged, temperature, runs } = finding;
  const warnings = [...finding.warnings];
  if (Math.abs(temperature - settings.T) > TEMPERATURE_TOLERANCE * settings.T) {
    warnings.push(
      `the runs were at ${temperature.toFixed(1)} K, so that is what the conductivity is for, and not the ${settings.T} K of T`,
    );
  }
  context.print(finding.report);
  for (const warning of warnings) context.warn(warning);
  const approach = APPROACHES[settings.approach];
  const record = {
    approach,
    kappa,
    stderr,
    ci95,
    converged,
    units: "W/m/K",
    temperature,
    runs,
    ...finding.details,
    warnings,
  };
  context.writeFile("conductivity.json", `${JSON.stringify(record, null, 2)}\n`);
  const { saveGraphs } = await import("@seamm-ts/seamm-core/graphs");
  await saveGraphs(
    context,
    {
      file: "conductivity.html",
      title: `Thermal conductivity: ${approach}`,
      notes: [brief(finding), ...warnings],
    },
    finding.graphs,
  );
}

/**
 * The thermal conductivity of the current configuration, from independent runs of its sub-flowchart. With no
 * sub-steps it has a protocol of its own: `thermalConductivity({ T: 300, runs: 4 }, [])`.
 */
export const thermalConductivity = defineStep({
  name: "Thermal Conductivity",
  group: "Properties",
  description:
    "The thermal conductivity, from molecular dynamics at equilibrium or in a temperature gradient.",
  python: {
    step: "thermal_conductivity_step.thermal_conductivity.ThermalConductivity",
    parameters: "thermal_conductivity_step.thermal_conductivity_parameters.ThermalConductivityParameters",
    results: false,
  },
  parameters,
  results,
  subflowchart: MAIN_NAMESPACE,
  defaultSteps: defaultProtocol,

  migrate({ parameters: stored }) {
    // Python's step has no results, so its flowcharts cannot ask for any.
    const usual = Object.entries(results).flatMap(([key, result]) =>
      "property" in result ? [[key, { property: result.property }]] : [],
    );
    if (!stored.get("results")) stored.set("results", toValue(Object.fromEntries(usual)));
  },

  check(checker, settings) {
    // Each run starts from a copy of the structure, so none depends on the one before.
    checker.makesStructure();
    for (const [parameter, message] of problems(settings, checker.subSteps.length > 0))
      checker.problem(message, parameter);
  },

  async run(context, settings) {
    const [problem] = problems(settings, !context.usesDefaultSteps);
    if (problem) throw new Error(`"${problem[0]}": ${problem[1]}`);
    if (context.usesDefaultSteps && !context.structure().cell)
      throw new Error("a thermal conductivity needs a periodic cell. Make one with Packmol");
    context.print(`${APPROACHES[settings.approach]}, in ${counted(settings.runs, "run")}.`);
    const finding =
      settings.approach === "green-kubo"
        ? await (await import("./equilibrium.js")).measureAtEquilibrium(context, settings)
        : await (await import("./driven.js")).measureDriven(context, settings);
    await publish(context, settings, finding);
    const { kappa, stderr, ci95, converged, tensor, temperature, runs, model } = finding;
    return {
      model,
      results: {
        kappa: kappa > 0 ? kappa : undefined,
        "kappa,stderr": kappa > 0 && Number.isFinite(stderr) ? stderr : undefined,
        "kappa,ci95": ci95.every(Number.isFinite) ? ci95 : undefined,
        converged,
        tensor: tensor?.values,
        "tensor,stderr": tensor?.stderr.every(Number.isFinite) ? tensor.stderr : undefined,
        T: temperature,
        runs,
        approach: APPROACHES[settings.approach],
      },
    };
  },
});

// Green-Kubo, from the fluctuations of the heat flux at equilibrium.
import type { FluxFiles, StepContext } from "@seamm-ts/seamm-core";
import ndarray from "ndarray";
import {
  analysisGraphs,
  analyzeFluxes,
  describeAnalysis,
  type FluxRun,
  parseTrajectory,
  recommendConductivity,
} from "../kernels/index.js";
import { citationsFor } from "./citations.js";
import { brief, type Finding } from "./finding.js";
import type { Settings } from "./parameters.js";
import { collectRuns } from "./runs.js";

/** The file's columns, three at a time. */
function readVectors(context: StepContext, path: string): { spacing: number; vectors: FluxRun["flux"][] } {
  const { spacing, columns, warnings } = parseTrajectory(
    new TextDecoder().decode(context.readFile(path)),
    path,
  );
  for (const warning of warnings) context.warn(warning);
  const length = columns[0]?.length ?? 0;
  const vectors = Array.from({ length: columns.length / 3 }, (_, k) => {
    const data = new Float64Array(3 * length);
    for (let axis = 0; axis < 3; axis++) data.set(columns[3 * k + axis]!, axis * length);
    return ndarray(data, [3, length]);
  });
  return { spacing, vectors };
}

function readRun(context: StepContext, { flux, species, temperature, volume }: FluxFiles): FluxRun {
  const { spacing, vectors } = readVectors(context, flux);
  return {
    flux: vectors[0]!,
    spacing,
    temperature,
    volume,
    species: species === undefined ? undefined : readVectors(context, species).vectors,
  };
}

export async function measureAtEquilibrium(context: StepContext, settings: Settings): Promise<Finding> {
  const { runs, model } = await collectRuns<FluxRun>(context, settings, {
    read(result) {
      if ("flux" in result) return readRun(context, result);
      throw new Error(
        "the sub-step kept up a temperature gradient, though it was asked for the flux at equilibrium",
      );
    },
    summary: (some) => brief(recommendConductivity(some)),
  });
  const found = analyzeFluxes(runs);
  context.cite(
    ...citationsFor(
      settings,
      runs.some(({ species }) => species),
    ),
  );
  const { methods, tensor } = found;
  return {
    ...found,
    model,
    runs: runs.length,
    temperature: runs.reduce((sum, { temperature }) => sum + temperature / runs.length, 0),
    report: describeAnalysis(found),
    graphs: analysisGraphs(found),
    details: { methods, tensor },
  };
}

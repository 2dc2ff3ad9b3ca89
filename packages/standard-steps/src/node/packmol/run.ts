// The work of the Packmol step, which is imported when the step runs.
import { combineStructures, type Structure } from "@seamm-ts/molsystem";
import type { StepContext } from "@seamm-ts/seamm-core";
import { placeNamed } from "@seamm-ts/seamm-core/placement";
import { type Component, componentsOf, smilesOf } from "./components.js";
import {
  failureOf,
  INPUT,
  inputFiles,
  isImperfect,
  maySpread,
  OUTPUT,
  type Packing,
  readCoordinates,
} from "./files.js";
import { centred, closestContact, imagesNear, type Region } from "./geometry.js";
import { type Settings, TOLERANCE } from "./parameters.js";
import { type Plan, planOf } from "./plan.js";
import { problemsOf } from "./problems.js";
import { PACKMOL } from "./program.js";
import { CITATION, describePlan, warningsOf } from "./report.js";
import { spread } from "./spread.js";

/** Where the solute's atoms go. A periodic one stays as it is. */
function placeSolute({ coordinates, cell }: Structure, region: Region): Float64Array {
  if (cell) return coordinates;
  const xyz = centred(coordinates, region);
  const { kind, sides } = region;
  const isOutside = (x: number, k: number): boolean =>
    kind === "sphere"
      ? k % 3 === 0 && Math.hypot(x, xyz[k + 1]!, xyz[k + 2]!) > sides[0] / 2
      : x < 0 || x > sides[k % 3]!;
  const meetsImage =
    kind === "cell" && closestContact(xyz, new Int32Array(xyz.length / 3), region, TOLERANCE);
  if (meetsImage || xyz.some(isOutside)) {
    throw new Error(
      `the solute ${meetsImage ? `comes within ${TOLERANCE} Å of its own image` : "does not fit"} in ${sides.map((side) => side.toFixed(2)).join(" × ")} Å. Make the ${kind} larger, or let "dimensions" come from the solute`,
    );
  }
  return xyz;
}

/** The coordinates of the fluid. They come with a `failure` only if spreading may still mend them. */
async function pack(
  context: StepContext,
  packing: Packing,
): Promise<{ fluid: Float64Array; log: string; failure?: string }> {
  const result = await context.executor.run({
    program: PACKMOL,
    args: [],
    files: inputFiles(packing),
    stdin: INPUT,
    outputs: [OUTPUT],
    onLine(line) {
      const round = /Starting GENCAN loop:\s*(\d+)/.exec(line)?.[1];
      if (round) context.progress(`packing, round ${round}`);
    },
  });
  const failure = failureOf(result);
  const atoms = packing.fluids.reduce(
    (sum, { coordinates, count }) => sum + (count * coordinates.length) / 3,
    0,
  );
  const isUsable = !failure || (isImperfect(result) && maySpread(packing));
  const fluid = isUsable && readCoordinates(result.files[OUTPUT] ?? "", atoms);
  if (!fluid) {
    result.discard?.();
    const cut = `Packmol's ${OUTPUT} is missing or incomplete. Check that the disk has room; --resume runs Packmol again`;
    throw new Error(`${failure ?? cut}. Its log is ${result.log}`);
  }
  return { fluid, log: result.log, failure };
}

/** The copies in the order of the rows, and the number of the copy that each atom is in: -1 for the solute. */
function assemble(
  components: readonly Component[],
  { region, counts, atoms }: Plan,
  fluid: Float64Array,
  solute: Float64Array | undefined,
): { structure: Structure; molecules: Int32Array } {
  const copies: Structure[] = [];
  const molecules = new Int32Array(atoms);
  let [read, written] = [0, 0];
  for (const [k, { structure, isSolute }] of components.entries()) {
    const { atomicNumbers, attributes, bonds, charge, multiplicity, cell } = structure;
    for (let copy = 0; copy < counts[k]!; copy++) {
      const coordinates = isSolute ? solute! : fluid.subarray(read, read + 3 * atomicNumbers.length);
      molecules.fill(isSolute ? -1 : copies.length, written, written + atomicNumbers.length);
      copies.push({ atomicNumbers, attributes, bonds, charge, multiplicity, cell, coordinates });
      written += atomicNumbers.length;
      if (!isSolute) read += coordinates.length;
    }
  }
  const combined = combineStructures(copies);
  const cell =
    region.kind === "cell" ? (combined.cell ?? ([...region.sides, 90, 90, 90] as const)) : undefined;
  return { structure: cell ? { ...combined, cell } : combined, molecules };
}

export async function runPackmol(context: StepContext, settings: Settings): Promise<void> {
  const components = await componentsOf(context, settings);
  const given = components.find(({ isSolute }) => isSolute)?.structure;
  const problems = [...problemsOf(settings, given?.cell !== undefined)];
  if (problems.length > 0)
    throw new Error(problems.map(([message, key]) => `"${key}": ${message}`).join("\n"));
  const plan = planOf(settings, components);
  const { region, counts } = plan;
  if (given?.cell) context.print("The solute is periodic, so its cell is the one that is filled.");
  for (const warning of warningsOf(settings, components, plan)) context.warn(warning);

  const solute = given && placeSolute(given, region);
  const { fluid, log, failure } = await pack(context, {
    region,
    gap: settings.gap,
    seed: context.seed,
    fluids: components.flatMap(({ isSolute, structure: { coordinates } }, k) =>
      isSolute || counts[k] === 0 ? [] : { coordinates, count: counts[k]! },
    ),
    obstacles: solute && region.kind === "cell" ? imagesNear(solute, region.sides, TOLERANCE) : solute,
  });
  const { structure, molecules } = assemble(components, plan, fluid, solute);
  if (failure) {
    context.progress("spreading the molecules over the cell");
    if (!(await spread(structure.coordinates, molecules, region, context.signal)))
      throw new Error(`${failure}. Its log is ${log}`);
    context.print(
      `Packmol had too little room inside the cell's margin, so the molecules were spread into it until all were ${TOLERANCE} Å apart.`,
    );
  }
  const contact = closestContact(structure.coordinates, molecules, region, TOLERANCE);
  if (contact) {
    throw new Error(
      `Packmol reports success, but atoms ${contact.atoms.map((atom) => atom + 1).join(" and ")} are ${contact.distance.toFixed(3)} Å apart, and must be ${TOLERANCE} Å. Its log is ${log}`,
    );
  }

  const needsSmiles = /smiles/i.test(settings.systemName + settings.configurationName);
  const smiles = needsSmiles ? await smilesOf(components.filter((_, k) => counts[k]! > 0)) : undefined;
  await placeNamed(context, structure, settings, { smiles });
  context.print(describePlan(components, plan));
  if (settings.structure === "discard") context.print("The structure is discarded.");
  context.cite(CITATION);
}

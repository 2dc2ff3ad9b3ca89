// Packmol's input and output. Only numbers and names of our own go in, and XYZ files keep six decimals at any size.
import type { CallResult } from "@seamm-ts/seamm-core";
import type { Region } from "./geometry.js";
import { TOLERANCE } from "./parameters.js";

export const INPUT = "packmol.inp";
export const OUTPUT = "packed.xyz";

/** At its default precision Packmol lets atoms come 0.0025 Å too close, and stray 0.1 Å from a box. */
const SLACK = { distance: 0.005, wall: 0.1 };

/** The most cells along the side of a cube. */
const GRID_CELLS = 250;

export interface Packing {
  readonly region: Region;
  /** In a cell, the least distance between the fluid and its image. */
  readonly gap: number;
  readonly fluids: readonly { readonly coordinates: Float64Array; readonly count: number }[];
  /** Atoms that stay where they are. They come last in the output. */
  readonly obstacles?: Float64Array;
  readonly seed: number;
}

/** Whether the molecules may be spread into the margin, if Packmol cannot pack them inside it. */
export function maySpread({ region, gap }: Packing): boolean {
  return region.kind === "cell" && gap === TOLERANCE;
}

export function isImperfect({ stdout }: CallResult): boolean {
  return stdout.includes("ENDED WITHOUT PERFECT PACKING");
}

const numbers = (values: Iterable<number>): string => Array.from(values, (x) => x.toFixed(8)).join(" ");

function xyzFile(xyz: Float64Array): string {
  const lines = Array.from(
    { length: xyz.length / 3 },
    (_, k) => `X ${numbers(xyz.subarray(3 * k, 3 * k + 3))}\n`,
  );
  return `${lines.length}\nPositions only\n${lines.join("")}`;
}

/** Packmol 21 keeps a grid as fine as its tolerance, which for a thin gas would take many gigabytes. */
function toleranceIn({ sides }: Region): number {
  return Math.max(TOLERANCE + SLACK.distance, Math.cbrt(sides[0] * sides[1] * sides[2]) / GRID_CELLS);
}

function constraintOf({ region: { kind, sides }, gap }: Packing): string {
  if (kind === "sphere") return `inside sphere 0 0 0 ${numbers([sides[0] / 2])}`;
  const margin = kind === "cell" ? gap / 2 + SLACK.wall : 0;
  if (Math.min(...sides) <= 2 * margin)
    throw new Error(
      `a cell with a side of ${Math.min(...sides).toFixed(2)} Å has no room inside a "gap" of ${gap} Å`,
    );
  return `inside box ${numbers([margin, margin, margin, ...sides.map((side) => side - margin)])}`;
}

export function inputFiles(packing: Packing): Record<string, string> {
  const { region, fluids, obstacles, seed } = packing;
  const files: Record<string, string> = {};
  const lines = [
    `tolerance ${toleranceIn(region)}`,
    // A positive 32-bit integer, since -1 would ask for the clock.
    `seed ${((seed >>> 0) % (2 ** 31 - 1)) + 1}`,
    `sidemax ${numbers([Math.max(1000, 2 * Math.max(...region.sides))])}`,
    // Spreading finishes in moments what would take Packmol hundreds of rounds more.
    ...(maySpread(packing) ? ["nloop 15"] : []),
    "filetype xyz",
    `output ${OUTPUT}`,
  ];
  const add = (name: string, xyz: Float64Array, count: number, where: string): void => {
    files[name] = xyzFile(xyz);
    lines.push(`structure ${name}`, `  number ${count}`, `  ${where}`, "end structure");
  };
  for (const [k, { coordinates, count }] of fluids.entries())
    add(`fluid_${k + 1}.xyz`, coordinates, count, constraintOf(packing));
  if (obstacles) add("solute.xyz", obstacles, 1, "fixed 0 0 0 0 0 0");
  return { ...files, [INPUT]: `${lines.join("\n")}\n` };
}

/** The coordinates of the first atoms of the output, or `undefined` if it is cut short or damaged. */
export function readCoordinates(text: string, atoms: number): Float64Array | undefined {
  const lines = text.split("\n");
  // A last line without its end may have lost digits.
  if (lines.length <= atoms + 2) return undefined;
  const xyz = new Float64Array(3 * atoms);
  for (let atom = 0; atom < atoms; atom++) {
    const words = lines[atom + 2]?.trim().split(/\s+/) ?? [];
    for (let axis = 0; axis < 3; axis++) xyz[3 * atom + axis] = Number(words[axis + 1]);
  }
  return xyz.every(Number.isFinite) ? xyz : undefined;
}

/** Why Packmol failed, in its own words, or `undefined` if it did not. */
export function failureOf(result: CallResult): string | undefined {
  const { stdout, stderr, exitCode, signal } = result;
  const tidy = (text: string): string =>
    text
      .replace(/[-#]{10,}/g, "")
      .replace(/\s+/g, " ")
      .trim()
      .slice(0, 500);
  const advice = "Lower the density, or make the region larger";
  if (isImperfect(result)) {
    const violations = stdout.match(/Maximum violation of .*/g)?.slice(-2) ?? [];
    return `Packmol "ENDED WITHOUT PERFECT PACKING" (${violations.map(tidy).join("; ")}). ${advice}`;
  }
  const error = stdout.indexOf("ERROR");
  if (error >= 0) return `Packmol failed: "${tidy(stdout.slice(error, error + 2000))}"`;
  if (exitCode === 0 && stdout.includes("Success!")) return undefined;
  const words = tidy(stderr) || tidy(stdout.slice(-400));
  return `Packmol ended early, ${signal ? `by ${signal}` : `with status ${exitCode}`}${words && `: "${words}"`}`;
}

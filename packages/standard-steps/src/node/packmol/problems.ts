// What is wrong with the settings themselves. It is asked before step 1, and again once every value is known.

import type { Triple } from "@seamm-ts/molsystem/vectors";
import type { Row, Settings } from "./parameters.js";

type Problem = readonly [message: string, key: string];

export function isProportional([a, b, c]: Triple, [x, y, z]: Triple = [1, 1, 1]): boolean {
  return [b / y, c / z].every((scale) => Math.abs(scale / (a / x) - 1) < 1e-6);
}

function* rowProblems(rows: readonly Row[]): Generator<string> {
  if (!rows.some(({ component, count }) => component === "fluid" && count > 0))
    yield 'there is no fluid to pack: add a molecule with a count above 0, such as { definition: "O" }';
  if (rows.filter(({ component }) => component === "solute").length > 1)
    yield "only one molecule can be the solute: make the others fluids, or put them in one configuration";
  for (const [index, { component, source, definition, count }] of rows.entries()) {
    if (component === "solute" && count !== 1)
      yield `item ${index + 1}: a solute is placed once, so its count must be 1, not ${count}`;
    if (source === "SMILES" && count > 0 && definition.trim() === "")
      yield `item ${index + 1}: its "definition" needs a SMILES`;
  }
}

function* sizeProblems(settings: Partial<Settings>): Generator<Problem> {
  const { periodic, shape, dimensions, amount, molecules, a, b, c, aRatio, bRatio, cRatio } = settings;
  if (periodic && shape === "spherical")
    yield [
      'a periodic cell cannot be spherical, which is the default: choose "cubic" or "rectangular"',
      "shape",
    ];
  if ((dimensions === "density" || dimensions === "gas") && (amount === "density" || amount === "gas")) {
    yield [
      'the size follows from the amount of fluid, and the amount from the size, so neither is fixed. Give a number of atoms or molecules, or let "dimensions" be explicit or come from the volume or the solute',
      "fluid amount",
    ];
  }
  if (dimensions === "solute" && molecules?.every(({ component }) => component !== "solute"))
    yield ['the size is to come from the solute, but no molecule has the component "solute"', "dimensions"];
  if (a && b && c && aRatio && bRatio && cRatio) {
    const [sides, ratios]: [Triple, Triple] = [
      [a, b, c],
      [aRatio, bRatio, cRatio],
    ];
    if (!isProportional(sides) && !isProportional(ratios) && !isProportional(sides, ratios)) {
      yield [
        `the ratios ${ratios.join(" : ")} contradict a, b and c, which are ${sides.join(" : ")}. Make one of the two sets all equal`,
        "a_ratio",
      ];
    }
  }
}

/** `hasOwnCell` says that the solute is periodic, or may be. Its cell then fixes the shape and size. */
export function* problemsOf(settings: Partial<Settings>, hasOwnCell: boolean): Generator<Problem> {
  if (settings.molecules) for (const message of rowProblems(settings.molecules)) yield [message, "molecules"];
  if (!hasOwnCell) yield* sizeProblems(settings);
  for (const [name, key] of [
    [settings.systemName, "system name"],
    [settings.configurationName, "configuration name"],
  ] as const) {
    if (name?.trim().toLowerCase() === "use iupac name")
      yield ["a packed fluid has no IUPAC name: give a name, or use its SMILES or formula", key];
  }
}

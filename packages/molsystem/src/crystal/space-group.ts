// From a name or a structure to its space group.
import type { CellParameters, Structure } from "../structure.js";
import { GROSS_MISFIT, misfit, operatorsOf, SLIGHT_MISFIT } from "./group.js";
import { hallOperators, tidyHall } from "./hall.js";
import { identify } from "./identify.js";
import { allSettings, type Setting, type SpaceGroup } from "./settings.js";
import { settingsNamed } from "./symbols.js";

export interface SpaceGroupOptions {
  /** Decides between hexagonal and rhombohedral axes, and which axis is the unique one. */
  readonly cell?: CellParameters;
  /** Told of any origin or axes that had to be assumed. */
  readonly onWarning?: (message: string) => void;
}

/** The settings that suit a cell best, the usual one first. */
export function settingsForCell(settings: readonly Setting[], cell?: CellParameters): Setting[] {
  const misfits = settings.map(({ operators }) =>
    cell && settings.length > 1 ? misfit(operators, cell) : 0,
  );
  const best = Math.min(...misfits);
  const fitting = settings.filter((_, k) => misfits[k]! <= best + SLIGHT_MISFIT / 10);
  // Two names may share one set of operators.
  const distinct = fitting.filter(
    (setting, k) => fitting.findIndex(({ hall }) => hall === setting.hall) === k,
  );
  return [
    ...distinct.filter(({ variant }) => variant !== "1"),
    ...distinct.filter(({ variant }) => variant === "1"),
  ];
}

/** Says what was assumed in taking one of several settings. */
export function assumption(name: string, chosen: Setting, settings: readonly Setting[], reason = ""): string {
  const { variant, full, spaceGroup } = chosen;
  const other =
    settings.find((setting) => setting !== chosen && setting.full === full) ??
    settings.find((setting) => setting !== chosen)!;
  const choices = [
    settings.some(
      (setting) =>
        setting.choice.replace(/^[12HR]/, "") !== chosen.choice.replace(/^[12HR]/, "") ||
        setting.full !== full,
    ) && `the axes of ${spaceGroup.symbol}`,
    variant === "H" && "hexagonal axes",
    /\d/.test(variant) &&
      settings.some((setting) => setting.variant !== variant) &&
      `origin choice ${variant}`,
  ].filter(Boolean);
  return (
    `space group "${name}" has several settings: assumed ${choices.join(" and ")}${reason}. ` +
    `For another, name it in full, such as "${other.spaceGroup.symbol}"`
  );
}

/** The error for a name that is no space group. */
export function unknownGroup(name: string): RangeError {
  return new RangeError(
    `${JSON.stringify(name.slice(0, 60))} is not a known space group: expected a symbol such as "P 21/c" or ` +
      '"F d -3 m :2", a Hall symbol such as "-P 2ybc", or a number from 1 to 230',
  );
}

/** `P 4 2` is a Hall symbol and `P 42` is not. `P 2` is both, and is read as Hermann and Mauguin would. */
function asHallSymbol(name: string, named: readonly Setting[]): SpaceGroup | undefined {
  const symbol = tidyHall(name).replace(/^hall ?: ?/, "");
  const marked = /^\s*(?:hall|-)|\(.*[, ].*[, ].*\)/i.test(name.slice(0, 200));
  if (!marked && named.length > 0 && !/^. \d+ \d$/.test(name.trim())) return undefined;
  const setting = allSettings().find(({ hall }) => hall.toLowerCase() === symbol);
  if (setting)
    return marked || !named.some(({ brief }) => brief.toLowerCase() === symbol)
      ? setting.spaceGroup
      : undefined;
  const operators = marked ? hallOperators(symbol) : undefined;
  return operators && identify(operators);
}

/**
 * The space group of a Hermann-Mauguin symbol in any usual spelling, a Hall symbol or a number. Where that leaves
 * the setting open, this takes origin choice 2, unique axis b and hexagonal axes, and says so.
 */
export function spaceGroup(nameOrNumber: string | number, options: SpaceGroupOptions = {}): SpaceGroup {
  const name = String(nameOrNumber);
  const named = settingsNamed(name);
  const byHall = asHallSymbol(name, named);
  if (byHall) {
    if (named[0] && named[0].number !== byHall.number) {
      options.onWarning?.(
        `"${name}" is read as the Hall symbol of ${byHall.symbol}, not as ${named[0].spaceGroup.symbol}`,
      );
    }
    return byHall;
  }
  const settings = settingsForCell(named, options.cell);
  const [chosen] = settings;
  if (!chosen) throw unknownGroup(name);
  if (settings.length > 1) options.onWarning?.(assumption(name, chosen, settings));
  return chosen.spaceGroup;
}

/**
 * The number of the group that a structure's operators form in any setting, or else of its `statedGroup`.
 * It is 1 for a plain cell, and undefined for a molecule or a stated group that is not known.
 */
export function spaceGroupNumber({ cell, symmetry, statedGroup }: Structure): number | undefined {
  if (!cell) return undefined;
  if (symmetry) return identify(operatorsOf(symmetry), settingsNamed(symmetry.group)).number;
  if (!statedGroup) return 1;
  const named = settingsNamed(statedGroup);
  return (named[0] ?? asHallSymbol(statedGroup, named))?.number;
}

/** Refuses a cell that the operators would plainly deform, and warns of one that is slightly off. */
export function checkCellFits(
  group: Pick<SpaceGroup, "symbol" | "operators">,
  cell: CellParameters,
  onWarning?: (message: string) => void,
): void {
  const error = misfit(operatorsOf(group), cell);
  if (error <= SLIGHT_MISFIT) return;
  const message = `the cell [${cell.join(", ")}] does not have the symmetry of ${group.symbol || "the operators"}`;
  if (error > GROSS_MISFIT) throw new RangeError(`${message}; correct the cell or the space group`);
  onWarning?.(`${message}, so distances that should be equal differ a little`);
}

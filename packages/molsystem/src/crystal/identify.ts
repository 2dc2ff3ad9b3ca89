// From operators to the group that they are.
import { fingerprint } from "./fingerprint.js";
import { determinant, trace } from "./matrix.js";
import { formatOperator, type Operator, operatorKey } from "./operator.js";
import { allSettings, type Setting, type SpaceGroup, settingsOf } from "./settings.js";

/** The first group of each of the 32 crystal classes. */
const CLASS_STARTS = [
  1, 2, 3, 6, 10, 16, 25, 47, 75, 81, 83, 89, 99, 111, 123, 143, 147, 149, 156, 162, 168, 174, 175, 177, 183,
  187, 191, 195, 200, 207, 215, 221,
];

/** The kinds of rotation, which tell the crystal class. */
function classKey(operators: readonly Operator[]): string {
  const distinct = new Map(operators.map(({ rotation }) => [String(rotation), rotation]));
  return String(
    [...distinct.values()].map((rotation) => `${determinant(rotation)}:${trace(rotation)}`).sort(),
  );
}

const standard = (number: number): readonly Operator[] => settingsOf(number)[0]!.operators;
const fingerprints: number[] = [];
const classKeys: string[] = [];

function numbersOfClass(operators: readonly Operator[]): number[] {
  const key = classKey(operators);
  const position = CLASS_STARTS.findIndex((start, k) => {
    classKeys[k] ??= classKey(standard(start));
    return classKeys[k] === key;
  });
  const start = CLASS_STARTS[position]!;
  return Array.from({ length: (CLASS_STARTS[position + 1] ?? 231) - start }, (_, k) => start + k);
}

/** The first of these settings that has exactly these operators, in any order. */
function matchSetting(operators: readonly Operator[], settings: readonly Setting[]): Setting | undefined {
  const keys = new Set(operators.map(operatorKey));
  return settings.find(
    (setting) =>
      setting.operators.length === keys.size &&
      setting.operators.every((operator) => keys.has(operatorKey(operator))),
  );
}

/** The space group of a whole group of operators. The `likely` settings are tried first. */
export function identify(operators: readonly Operator[], likely: readonly Setting[] = []): SpaceGroup {
  const guessed = matchSetting(operators, likely);
  if (guessed) return guessed.spaceGroup;
  const numbers = numbersOfClass(operators);
  const setting = matchSetting(
    operators,
    allSettings().filter(({ number }) => numbers.includes(number)),
  );
  if (setting) return setting.spaceGroup;
  const print = fingerprint(operators);
  const number = numbers.find((candidate) => {
    fingerprints[candidate] ??= fingerprint(standard(candidate));
    return fingerprints[candidate] === print;
  });
  if (!number) throw new RangeError("the symmetry operators are not those of a space group");
  return { number, group: "", symbol: "", short: "", hall: "", operators: operators.map(formatOperator) };
}

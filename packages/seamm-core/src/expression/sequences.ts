// Text, lists, tuples and dicts: items, indices and slices. Text counts code points, as in Python.
import { repr, typeName } from "../values/text.js";
import { isDictionary, isList, Tuple, type Value } from "../values/value.js";
import { Fault, shorten } from "./error.js";
import type { Budget } from "./limits.js";
import { requireInteger } from "./numbers.js";

export type Sequence = string | readonly Value[] | Tuple;

export function isSequence(value: Value): value is Sequence {
  return typeof value === "string" || isList(value) || value instanceof Tuple;
}

/** What a `for` over the value would give: characters, items or keys. */
export function itemsOf(value: Value): readonly Value[] {
  if (typeof value === "string") return Array.from(value);
  if (isList(value)) return value;
  if (value instanceof Tuple) return value.items;
  if (isDictionary(value)) return [...value.keys()];
  throw new Fault(`expected text, a list, a tuple or a dict, not ${typeName(value)}`);
}

function sameKind(model: Sequence, items: readonly Value[]): Sequence {
  if (typeof model === "string") return items.join("");
  return model instanceof Tuple ? new Tuple(items) : items;
}

/** Joins two sequences of one kind. */
export function concatenate(left: Sequence, right: Sequence, budget: Budget): Sequence {
  budget.spendOn(left);
  budget.spendOn(right);
  return typeof left === "string" ? left + right : sameKind(left, itemsOf(left).concat(itemsOf(right)));
}

export function repeat(sequence: Sequence, times: bigint, budget: Budget): Sequence {
  if (times <= 0n || (sequence instanceof Tuple ? sequence.items : sequence).length === 0)
    return sameKind(sequence, []);
  const count = Number(times);
  budget.spendOn(sequence, count);
  if (typeof sequence === "string") return sequence.repeat(count);
  const items = itemsOf(sequence);
  return sameKind(
    sequence,
    Array.from({ length: items.length * count }, (_, index) => items[index % items.length]!),
  );
}

function indexable(target: Value, budget: Budget): Sequence {
  if (!isSequence(target)) throw new Fault(`cannot index or slice this ${typeName(target)}`);
  if (typeof target === "string") budget.spendOn(target);
  return target;
}

/** `target[index]` */
export function itemAt(target: Value, index: Value, budget: Budget): Value {
  if (isDictionary(target)) {
    const item = typeof index === "string" ? target.get(index) : undefined;
    if (item !== undefined) return item;
    budget.spendOn(index);
    throw new Fault(
      `there is no key ${shorten(repr(index))}; the keys are ${shorten(repr(itemsOf(target)))}`,
    );
  }
  const items = itemsOf(indexable(target, budget));
  const position = requireInteger(index, "an index");
  const item = items.at(Number(position));
  if (item !== undefined) return item;
  throw new Fault(
    `index ${shorten(repr(position))} is out of range for a ${typeName(target)} of length ${items.length}`,
  );
}

/** `target[start:stop:step]`, with None for what is left out. */
export function slice(target: Value, bounds: readonly Value[], budget: Budget): Sequence {
  const sequence = indexable(target, budget);
  const items = itemsOf(sequence);
  const [start, stop, step = 1] = bounds.map((bound) =>
    bound === null ? undefined : Number(requireInteger(bound, "a bound of a slice")),
  );
  if (step === 0) throw new Fault("the step of a slice cannot be zero");
  const [lowest, highest] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const clamp = (bound: number): number =>
    Math.max(lowest, Math.min(highest, bound < 0 ? bound + items.length : bound));
  const far = step * Number.POSITIVE_INFINITY;
  const end = clamp(stop ?? far);
  const chosen: Value[] = [];
  for (let index = clamp(start ?? -far); step > 0 ? index < end : index > end; index += step)
    chosen.push(items[index]!);
  budget.spend(chosen.length);
  return sameKind(sequence, chosen);
}

// What keeps an expression from running long or filling memory.
import { MAX_INTEGER_DIGITS } from "../values/text.js";
import { isDictionary, Tuple, type Value, View } from "../values/value.js";
import { Fault } from "./error.js";

export const MAX_SOURCE_LENGTH = 10_000;
export const MAX_NESTING = 100;
export const MAX_PRECISION = 1000;
const MAX_WORK = 5_000_000;
const INTEGER_BOUND = 10n ** BigInt(MAX_INTEGER_DIGITS);

export function integerTooLarge(): Fault {
  return new Fault(`an int would have more than ${MAX_INTEGER_DIGITS} digits`);
}

/** Gives back an int that is within the limit. */
export function bounded(value: bigint): bigint {
  if (value >= INTEGER_BOUND || -value >= INTEGER_BOUND) throw integerTooLarge();
  return value;
}

/** The characters and items that one evaluation may still read or make. Operations pay before they work. */
export class Budget {
  private remaining = MAX_WORK;

  spend(amount: number): void {
    this.remaining -= amount;
    if (this.remaining < 0)
      throw new Fault(
        `too large: an expression may handle ${MAX_WORK / 1e6} million characters or items in all`,
      );
  }

  /** Pays for copies of a value. A list held many times counts each time, as it does when printed or compared. */
  spendOn(value: Value, copies = 1, depth = 0): void {
    if (typeof value === "string") this.spend(copies * Math.max(1, value.length));
    else if (typeof value === "bigint") this.spend(copies * Math.ceil(value.toString(32).length / 4));
    else if (value === null || typeof value !== "object" || value instanceof View) this.spend(copies);
    else {
      if (depth >= MAX_NESTING) throw new Fault(`a value is nested more than ${MAX_NESTING} levels deep`);
      this.spend(copies);
      const items = isDictionary(value) ? [...value].flat() : value instanceof Tuple ? value.items : value;
      for (const item of items) this.spendOn(item, copies, depth + 1);
    }
  }

  /** Pays for a search in text, which for a long pattern can take the product of the two lengths. */
  spendOnSearch(text: string, pattern: string): void {
    this.spend(text.length * Math.floor(pattern.length / 100));
  }
}

// Pint's grammar for units. mathjs's own parser lacks `**`, powers of groups and fractions as powers.
import { quoted, UnitError } from "./error.js";
import { findUnit, type NamedUnit, nearSpellings } from "./registry.js";

/** One unit of a product, with its power. */
export interface Term {
  readonly name: string;
  readonly unit: NamedUnit;
  readonly power: number;
}

const MAX_LENGTH = 200;
const MAX_POWER = 100;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
// Latin and Greek letters are listed, because \p{L} takes milliseconds to compile.
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[A-Za-z_°µÀ-Ͽ][\w°À-Ͽ]*|\S/gu;
const NUMBER = /^\.?\d/;
const NAME = /^[A-Za-z_°µÀ-Ͽ%℃℉]/;

function tokenize(text: string): string[] {
  const plain = text
    .normalize("NFC")
    .replace(/[⁻⁺]?[⁰¹²³⁴-⁹]+(?:\.[⁰¹²³⁴-⁹]+)?/g, (power) => {
      const digits = Array.from(power, (mark) => "0123456789-+"[SUPERSCRIPTS.indexOf(mark)] ?? mark);
      return `^(${digits.join("")})`;
    })
    .replaceAll("**", "^")
    .replace(/[·⋅×]/g, "*")
    .replaceAll("−", "-")
    .replace(/\sper\s/g, "/");
  return plain.match(TOKEN) ?? [];
}

function raise(terms: readonly Term[], power: number): Term[] {
  return terms.map((term) => ({ ...term, power: term.power * power }));
}

class UnitParser {
  private readonly tokens: string[];

  constructor(private readonly text: string) {
    if (text.length > MAX_LENGTH) throw this.error(`they are longer than ${MAX_LENGTH} characters`);
    this.tokens = tokenize(text);
  }

  parse(): Term[] {
    const terms = this.tokens.length === 0 ? [] : this.product();
    if (this.tokens.length > 0) throw this.error('a ")" has no "("');
    if (!terms.every(({ power }) => Math.abs(power) <= MAX_POWER))
      throw this.error(`a power must be between -${MAX_POWER} and ${MAX_POWER}`);
    return terms;
  }

  private error(problem: string): UnitError {
    return new UnitError(`cannot read the units ${quoted(this.text)}: ${problem}`);
  }

  private accept(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() !== undefined;
  }

  private close(): void {
    if (!this.accept(")")) throw this.error('a "(" is not closed');
  }

  private product(): Term[] {
    const terms = this.powerOfUnit();
    while (this.tokens.length > 0 && this.tokens[0] !== ")") {
      const divides = this.accept("/");
      if (!divides) this.accept("*");
      terms.push(...raise(this.powerOfUnit(), divides ? -1 : 1));
    }
    return terms;
  }

  private powerOfUnit(): Term[] {
    const terms = this.unit();
    return this.accept("^") ? raise(terms, this.exponent()) : terms;
  }

  private unit(): Term[] {
    const token = this.tokens.shift();
    if (token === undefined) throw this.error("a unit is missing at the end");
    if (token === "(") {
      const terms = this.product();
      this.close();
      return terms;
    }
    if (NUMBER.test(token)) {
      if (Number(token) === 1) return [];
      throw this.error(
        `they hold the factor ${token}; put it in the value, or write a fractional power as m^(1/2)`,
      );
    }
    if (token === "-")
      throw this.error('write a product with "*" and a negative power with "^", as in cm^-1');
    if (!NAME.test(token)) throw this.error(`expected a unit, but found ${quoted(token)}`);
    const unit = findUnit(token);
    if (unit) return [{ name: token, unit, power: 1 }];
    const near = nearSpellings(token).map(quoted).join(" or ");
    const where = token === this.text ? "" : ` in ${quoted(this.text)}`;
    throw new UnitError(`unknown unit ${quoted(token)}${where}${near ? `; did you mean ${near}?` : ""}`);
  }

  private exponent(): number {
    if (this.accept("-")) return -this.exponent();
    if (this.accept("+")) return this.exponent();
    if (this.accept("(")) {
      let value = this.exponent();
      while (this.accept("/")) value /= this.exponent();
      this.close();
      return value;
    }
    const token = this.tokens.shift() ?? "";
    if (!NUMBER.test(token)) throw this.error("a power must be a number, such as 2, -1 or (1/6)");
    return Number(token);
  }
}

/** Reads units as a product of powers. Empty text is the empty product. */
export function parseUnits(text: string): Term[] {
  return new UnitParser(text).parse();
}

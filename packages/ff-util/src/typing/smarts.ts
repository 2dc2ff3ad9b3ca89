// The syntax of SMARTS, in RDKit's dialect.
import { atomicNumber } from "@seamm-ts/molsystem";
import { LARGEST_RING } from "./rings.js";

/** What an atom has a number of. The letters are those of SMARTS. */
export type Measure =
  "D" | "d" | "H" | "h" | "v" | "x" | "r" | "z" | "Z" | "element" | "aromatic" | "charge" | "isotope";

export type Logic<Leaf> =
  | { readonly op: "and" | "or"; readonly parts: readonly Logic<Leaf>[] }
  | { readonly op: "not"; readonly part: Logic<Leaf> }
  | { readonly op: "leaf"; readonly leaf: Leaf };

export type AtomLeaf = { readonly measure: Measure; readonly low: number; readonly high: number } | Pattern;
export type BondLeaf = "-" | "=" | "#" | "$" | ":" | "~" | "@";

export interface Pattern {
  readonly atoms: readonly Logic<AtomLeaf>[];
  readonly bonds: readonly { readonly from: number; readonly to: number; readonly query: Logic<BondLeaf> }[];
  /** The atoms that have a map number. */
  readonly mapped: readonly number[];
}

const MOST_ATOMS = 2000;
const MOST_DEPTH = 20;
const ANY = Number.POSITIVE_INFINITY;
const ORGANIC = /Cl|Br|[BCNOPSFI]|[bcnops]/y;
/** Elements whose symbol with a capital means the aliphatic atom only. */
const ALIPHATIC = new Set([5, 6, 7, 8, 15, 16]);

const leaf = <Leaf>(value: Leaf): Logic<Leaf> => ({ op: "leaf", leaf: value });
const is = (measure: Measure, low: number, high = low): Logic<AtomLeaf> => leaf({ measure, low, high });
const PLAIN_BOND: Logic<BondLeaf> = { op: "or", parts: [leaf("-"), leaf(":")] };

function elementOf(symbol: string): number | undefined {
  try {
    return atomicNumber(symbol);
  } catch {
    return undefined;
  }
}

function element(symbol: string): Logic<AtomLeaf> {
  const aromatic = symbol === symbol.toLowerCase();
  const z = atomicNumber(symbol[0]!.toUpperCase() + symbol.slice(1));
  return aromatic || ALIPHATIC.has(z)
    ? { op: "and", parts: [is("element", z), is("aromatic", Number(aromatic))] }
    : is("element", z);
}

class Parser {
  position = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  fail(reason: string): SyntaxError {
    return new SyntaxError(`${reason} at character ${this.position + 1}`);
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.text);
    if (match) this.position = token.lastIndex;
    return match;
  }

  /** Up to the end of the text, or the bracket that closes a `$(`. */
  pattern(): Pattern {
    const atoms: Logic<AtomLeaf>[] = [];
    const bonds: Pattern["bonds"][number][] = [];
    const mapped: number[] = [];
    const branches: number[] = [];
    const open = new Map<string, { atom: number; query?: Logic<BondLeaf> }>();
    let last = -1;
    while (this.position < this.text.length && (this.text[this.position] !== ")" || branches.length > 0)) {
      if (last >= 0 && this.take(/\(/y)) branches.push(last);
      else if (this.take(/\)/y)) last = branches.pop()!;
      else {
        const query =
          last >= 0 && this.take(/(?=[-=#$:~@!/\\])/y)
            ? this.logic(() => this.bond(), /(?=[-=#$:~@!/\\])/y)
            : undefined;
        const ring = last >= 0 ? this.take(/\d|%\d\d/y)?.[0] : undefined;
        const opened = ring && open.get(ring);
        if (opened) {
          if (opened.atom === last) throw this.fail("a ring closes on its own atom");
          bonds.push({ from: opened.atom, to: last, query: query ?? opened.query ?? PLAIN_BOND });
          open.delete(ring);
        } else if (ring) open.set(ring, { atom: last, query });
        else {
          if (atoms.length === MOST_ATOMS) throw this.fail(`it passes the limit of ${MOST_ATOMS} atoms`);
          atoms.push(this.atom(() => mapped.push(atoms.length)));
          if (last >= 0) bonds.push({ from: last, to: atoms.length - 1, query: query ?? PLAIN_BOND });
          last = atoms.length - 1;
        }
      }
    }
    if (atoms.length === 0) throw this.fail("expected an atom");
    if (branches.length > 0 || open.size > 0)
      throw this.fail(`a ${open.size > 0 ? "ring" : "branch"} is still open`);
    return { atoms, bonds, mapped };
  }

  /** From the loosest to the tightest: `;` `,` `&` `!`. `follows` sees a primitive that needs no `&` before it. */
  private logic<Leaf>(primitive: () => Logic<Leaf>, follows: RegExp): Logic<Leaf> {
    const joined = (op: "and" | "or", next: () => Logic<Leaf>, more: () => unknown): Logic<Leaf> => {
      const parts = [next()];
      while (more()) parts.push(next());
      return parts.length === 1 ? parts[0]! : { op, parts };
    };
    const negated = (): Logic<Leaf> =>
      this.take(/!*/y)![0].length % 2 ? { op: "not", part: primitive() } : primitive();
    const all = (): Logic<Leaf> => joined("and", negated, () => this.take(/&/y) ?? this.take(follows));
    const any = (): Logic<Leaf> => joined("or", all, () => this.take(/,/y));
    return joined("and", any, () => this.take(/;/y));
  }

  private bond(): Logic<BondLeaf> {
    if (this.take(/[/\\]/y)) return PLAIN_BOND;
    const symbol = this.take(/[-=#$:~@]/y)?.[0];
    if (!symbol) throw this.fail("expected a bond");
    return leaf(symbol as BondLeaf);
  }

  private atom(onMap: () => void): Logic<AtomLeaf> {
    if (!this.take(/\[/y)) {
      const symbol = this.take(ORGANIC)?.[0];
      const query = symbol ? element(symbol) : this.wildcard();
      if (query) return query;
      throw this.fail(
        this.text[this.position] === "."
          ? "a pattern must be in one piece, but has a dot"
          : "expected an atom",
      );
    }
    // Alone, or with only a mass and a charge, H is the element. Anywhere else it counts hydrogens.
    const hydrogen = this.take(/(\d*)H(?=([-+]+\d*)?(:\d+)?\])/y);
    const parts = hydrogen
      ? [is("element", 1), ...(hydrogen[1] ? [is("isotope", Number(hydrogen[1]))] : [])]
      : [];
    if (!hydrogen || this.take(/(?=[-+])/y)) parts.push(this.logic(() => this.primitive(), /(?=[^\]:,;&])/y));
    if (Number(this.take(/:(\d+)/y)?.[1])) onMap();
    if (!this.take(/\]/y)) throw this.fail('expected "]"');
    return parts.length === 1 ? parts[0]! : { op: "and", parts };
  }

  private wildcard(): Logic<AtomLeaf> | undefined {
    const symbol = this.take(/[*aA]/y)?.[0];
    if (!symbol) return undefined;
    return symbol === "*" ? is("element", 0, ANY) : is("aromatic", Number(symbol === "a"));
  }

  private primitive(): Logic<AtomLeaf> {
    const two = this.text.slice(this.position, this.position + 2);
    if (/^(se|as|te|si)$/.test(two) || (/^[A-Z][a-z]$/.test(two) && (elementOf(two) ?? ANY) < 110)) {
      this.position += 2;
      return element(two);
    }
    const counted = this.take(/([DdXHhvxrRzZ])(?:(\d+)|\{(\d*)-(\d*)\})?/y);
    if (counted) return this.counted(counted);
    const symbol = this.take(/[BCNOPSFIKUVWYbcnops]/y)?.[0];
    if (symbol) return element(symbol);
    const [, hash, digits] = this.take(/(#?)(\d+)/y) ?? [];
    if (digits) return is(hash ? "element" : "isotope", Number(digits));
    const [signs, size] = this.take(/[-+](\d+)|\++|-+/y) ?? [];
    if (signs) return is("charge", (signs[0] === "-" ? -1 : 1) * (size ? Number(size) : signs.length));
    // Like RDKit's matching by default, this takes no notice of chirality.
    if (this.take(/@@?\??/y)) return is("element", 0, ANY);
    if (this.take(/\$\(/y)) {
      if (++this.depth > MOST_DEPTH) throw this.fail(`it is nested more than ${MOST_DEPTH} deep`);
      const inner = this.pattern();
      this.depth--;
      if (!this.take(/\)/y)) throw this.fail('expected ")"');
      return leaf(inner);
    }
    const query = this.wildcard();
    if (!query) throw this.fail("expected a property of an atom");
    return query;
  }

  private counted([, letter = "", exact, from, to]: RegExpExecArray): Logic<AtomLeaf> {
    const bare = exact === undefined && from === undefined;
    const [low, high] = bare
      ? [1, "DdXHv".includes(letter) ? 1 : ANY]
      : [Number(exact ?? from), Number(exact ?? (to || ANY))];
    if (letter === "R" && !bare && high !== 0)
      throw this.fail("counts of rings are not supported (x counts ring bonds)");
    if (letter === "r" && (high === ANY ? low : high) > LARGEST_RING) {
      throw this.fail(`rings of over ${LARGEST_RING} atoms are not measured`);
    }
    // With every hydrogen an atom, X is D.
    return is(letter === "X" ? "D" : letter === "R" ? "x" : (letter as Measure), low, high);
  }
}

/** Throws a `SyntaxError` that says what is wrong, and where. */
export function parseSmarts(text: string): Pattern {
  const trimmed = text.trim();
  const parser = new Parser(trimmed);
  const pattern = parser.pattern();
  if (parser.position < trimmed.length) throw parser.fail('a ")" closes nothing');
  return pattern;
}

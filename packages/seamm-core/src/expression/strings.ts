// String literals: escapes, and the fields of f-strings.
import { Fault } from "./error.js";
import { constant, type Syntax } from "./syntax.js";
import { endOfString } from "./tokens.js";

const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|.)/gs;
const LETTERS = new Map(
  Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", "\n": "" }),
);

function resolveEscapes(text: string): string {
  return text.replace(ESCAPE, (whole, code: string) => {
    if (`\\'"`.includes(code)) return code;
    if (!/^[0-7xuUN]/.test(code)) return LETTERS.get(code) ?? whole;
    const point = /^\d/.test(code) ? Number.parseInt(code, 8) : Number.parseInt(code.slice(1), 16);
    if (point <= 0x10ffff) return String.fromCodePoint(point);
    throw new Fault(
      `cannot read the escape ${whole}: for a backslash write \\\\, or use a raw string, r'...'`,
    );
  });
}

class TemplateReader {
  private position = 0;

  constructor(
    private readonly body: string,
    private readonly raw: boolean,
    private readonly parse: (text: string) => Syntax,
  ) {}

  /** Reads text and fields: to the end at level 0, and otherwise to the brace that closes a format. */
  parts(level: number): Syntax[] {
    const parts: Syntax[] = [];
    for (;;) {
      const start = this.position;
      while (this.position < this.body.length && !this.sees("{}")) this.position++;
      const text = this.body.slice(start, this.position);
      parts.push(constant(this.raw ? text : resolveEscapes(text)));
      const brace = this.body[this.position];
      if (brace === undefined || (level > 0 && brace === "}")) return parts;
      this.position++;
      if (level === 0 && this.accept(brace)) parts.push(constant(brace));
      else if (brace === "{") parts.push(...this.field(level));
      else throw new Fault("an f-string has a lone }: write }} for the brace itself");
    }
  }

  private sees(characters: string): boolean {
    return this.position < this.body.length && characters.includes(this.body[this.position]!);
  }

  private accept(character: string): boolean {
    const found = this.sees(character);
    if (found) this.position++;
    return found;
  }

  private skipExpression(): void {
    for (let depth = 0; this.position < this.body.length; ) {
      if (/^[=!<>]=/.test(this.body.slice(this.position, this.position + 2))) this.position += 2;
      else if (this.sees(`'"`))
        this.position = endOfString(this.body, this.position + 1, this.body[this.position]!);
      else if (depth === 0 && this.sees("}:!=")) return;
      else {
        if (this.sees("([{")) depth++;
        if (this.sees(")]}")) depth--;
        this.position++;
      }
    }
  }

  private field(level: number): Syntax[] {
    if (level > 1) throw new Fault("the fields of an f-string are nested too deeply");
    const start = this.position;
    this.skipExpression();
    const source = this.body.slice(start, this.position);
    if (source.trim() === "")
      throw new Fault("an f-string has an empty field: write {{ for the brace itself");
    const value = this.parse(source);
    const labelled = this.accept("=");
    while (labelled && this.accept(" "));
    const label = labelled ? this.body.slice(start, this.position) : "";
    let conversion = this.accept("!") ? this.body[this.position++] : undefined;
    if (labelled && !this.sees(":")) conversion ??= "r";
    if (conversion !== undefined && conversion !== "r" && conversion !== "s")
      throw new Fault("the conversion in an f-string must be !r or !s");
    const format: Syntax = { kind: "text", items: this.accept(":") ? this.parts(level + 1) : [] };
    if (!this.accept("}"))
      throw new Fault("a { in an f-string is never closed: write {{ for the brace itself");
    return [constant(label), { kind: "field", value, conversion, format }];
  }
}

/** The pieces of a string literal, given its prefix (such as `rf`) and what stands between its quotes. */
export function stringParts(prefix: string, body: string, parse: (text: string) => Syntax): Syntax[] {
  const raw = prefix.includes("r");
  if (prefix.includes("f")) return new TemplateReader(body, raw, parse).parts(0);
  return [constant(raw ? body : resolveEscapes(body))];
}

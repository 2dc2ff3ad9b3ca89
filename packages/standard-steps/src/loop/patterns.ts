// Users' regular expressions and globs, in Python's spellings.
import { messageOf } from "@seamm-ts/seamm-core";

export type Test<T> = (value: T) => boolean;

const LONGEST_PATTERN = 10_000;
const MOST_NESTING = 100;
/** An escape, a set, or one of the pieces that Python spells in its own way. */
const PIECE = /\\.|\[\^?\]?(?:\\.|[^\\\]])*\]?|\(\?P=\w+\)|\(\?P<|\{,\d*\}|[()]/gs;
const SPELLINGS = new Map([
  ["\\A", "^"],
  ["\\Z", "$"],
  ["(?P<", "(?<"],
]);

const shown = (text: string): string => `"${text.length > 80 ? `${text.slice(0, 79)}…` : text}"`;

function fromPython(source: string): string {
  let depth = 0;
  return source.replace(PIECE, (piece) => {
    if (piece.startsWith("(?P=")) return `\\k<${piece.slice(4, -1)}>`;
    if (piece.startsWith("{")) return `{0${piece.slice(1)}`;
    if (piece === ")") depth--;
    else if (piece.startsWith("(") && ++depth > MOST_NESTING)
      throw new Error(`it is nested more than ${MOST_NESTING} levels deep`);
    return SPELLINGS.get(piece) ?? piece.replace(/^(\[\^?)\]/, "$1\\]");
  });
}

function fromGlob(pattern: string): string {
  const source = pattern.replace(/\[(!?)(.[^\]]*)\]|[^\w\s]/gs, (whole, not?: string, set?: string) => {
    if (set) return `[${not ? "^" : ""}${set.replace(/[\\\]^]/g, "\\$&")}]`;
    return whole === "?" ? "." : whole === "*" ? ".*" : `\\${whole}`;
  });
  return `^${source}$`;
}

async function testOf(
  given: string,
  kind: string,
  flags: "" | "i" | "s",
  translate: () => string,
): Promise<Test<string>> {
  const { matcher } = await import("./matcher.js");
  let test: Test<string>;
  try {
    if (given.length > LONGEST_PATTERN) throw new Error(`it is longer than ${LONGEST_PATTERN} characters`);
    test = matcher(translate(), flags);
  } catch (cause) {
    const reason = messageOf(cause).replace(/^Invalid regular expression.*: /s, "");
    throw new Error(
      `${shown(given)} is not a ${kind}${cause instanceof SyntaxError ? "" : " that can be used"}: ${reason}`,
      { cause },
    );
  }
  return (text) => {
    try {
      return test(text);
    } catch (cause) {
      throw new Error(`cannot match ${shown(given)} with ${shown(text)}: ${messageOf(cause)}`, { cause });
    }
  };
}

/** A regular expression as Python spells it, which may match anywhere in a text. */
export function regularExpression(source: string): Promise<Test<string>> {
  const ignoresCase = source.startsWith("(?i)");
  return testOf(source, "regular expression", ignoresCase ? "i" : "", () =>
    fromPython(source.slice(ignoresCase ? 4 : 0)),
  );
}

/** A pattern with `*`, `?` and `[…]`, which must match a whole text. */
export function glob(pattern: string): Promise<Test<string>> {
  return testOf(pattern, "glob", "s", () => fromGlob(pattern));
}

// Compares what a page shows, in a comment or as output, with what its example gave.
import ts from "typescript";

const NUMBER = /^-?\d+(?:\.(\d+))?(?:e([-+]?\d+))?$/;
const VALUE = /^\/\/ (-?\d[\d.]*(?:e[-+]?\d+)?|"[^"]*"|true\b|false\b|null\b|undefined\b|[[{].*[\]}])/;
const REPORT = /^@shown (\d+) (.*)\n/gm;

/** Numbers, words and signs. Spaces, commas and quotes only part them. */
const tokensOf = (text: string): string[] =>
  text.match(/-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|[\p{L}_][\p{L}\d_]*|[^\s,"']/gu) ?? [];

/** A number with decimals stands for all that round to it. */
function agrees(shown: string, found: string): boolean {
  const [, decimals, exponent = "0"] = NUMBER.exec(shown) ?? [];
  if (decimals === undefined || !NUMBER.test(found)) return shown === found;
  return Math.abs(Number(shown) - Number(found)) <= 0.500001 * 10 ** (Number(exponent) - decimals.length);
}

function startsLike([first, ...rest]: readonly string[], found: readonly string[], at = 0): boolean {
  if (first === undefined) return at === found.length;
  if (first !== "…") return at < found.length && agrees(first, found[at]!) && startsLike(rest, found, at + 1);
  for (let next = at; next <= found.length; next++) if (startsLike(rest, found, next)) return true;
  return false;
}

/** Whether the text is as shown, where `…` stands for anything. */
export const looksLike = (shown: string, found: string): boolean =>
  startsLike(tokensOf(shown), tokensOf(found));

/** The first shown line that the output does not have, in that order. */
export function missingLine(shown: string, output: string): string | undefined {
  const lines = output.replace(REPORT, "").split("\n");
  let at = 0;
  return shown
    .split("\n")
    .filter((line) => !/^\s*…?\s*$/.test(line))
    .find((line) => {
      at = lines.findIndex((found, index) => index >= at && looksLike(line, found)) + 1;
      return at === 0;
    });
}

/** Runs within an example. */
function reportShown<T>(line: number, value: T): T {
  const plain = (_: string, part: unknown): unknown => {
    if (typeof part === "bigint") return Number(part);
    if (part instanceof Map) return Object.fromEntries(part);
    return ArrayBuffer.isView(part) || part instanceof Set ? [...(part as Set<unknown>)] : part;
  };
  console.log(`@shown ${line} ${JSON.stringify(value, plain)}`);
  return value;
}

/** The expression that a comment after this statement is about. */
function subjectOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0]?.initializer;
  if (!ts.isExpressionStatement(node)) return undefined;
  const { expression } = node;
  const isLogged = ts.isCallExpression(expression) && expression.expression.getText() === "console.log";
  return isLogged ? expression.arguments[0] : expression;
}

/** Makes a script report each value that a comment shows, and gives those comments by their lines in the page. */
export function instrument(code: string, firstLine: number): { code: string; shown: Map<number, string> } {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const shown = new Map<number, string>();
  const insertions: [number, string][] = [];
  const visit = (node: ts.Node): void => {
    const subject = subjectOf(node);
    const value = subject && VALUE.exec(code.slice(node.end).replace(/^ +/, ""))?.[1];
    if (value) {
      const line = firstLine + file.getLineAndCharacterOfPosition(node.end).line;
      shown.set(line, value);
      insertions.push([subject.getStart(), `reportShown(${line}, `], [subject.end, ")"]);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  let result = code;
  for (const [at, text] of insertions.sort(([a], [b]) => b - a))
    result = result.slice(0, at) + text + result.slice(at);
  return { code: shown.size > 0 ? `${result}\n${reportShown}` : code, shown };
}

/** The values that instrumented scripts printed, by line. */
export const reportedValues = (output: string): Map<number, string> =>
  new Map([...output.matchAll(REPORT)].map(([, line, value]) => [Number(line), value!]));

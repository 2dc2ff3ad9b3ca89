// Angle terms given by an equation. mathjs parses and differentiates the text, but never evaluates it.
import type { ConstantNode, FunctionNode, MathNode, OperatorNode, ParenthesisNode } from "mathjs";
import { ForcefieldError } from "./error.js";

const MAX_LENGTH = 1000;
const MAX_DEPTH = 50;
const MAX_INTERVALS = 180_000;

type Unary = (x: number) => number;
type Values = Readonly<Record<string, number>>;

const FUNCTIONS = new Map<string, Unary>(
  (["sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "log", "sqrt"] as const).map(
    (name) => [name, Math[name]],
  ),
);

/** These appear only in derivatives. */
const DERIVED = new Map<string, Unary>([
  ["sec", (x) => 1 / Math.cos(x)],
  ["sech", (x) => 1 / Math.cosh(x)],
]);

const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ["add", (a, b) => a + b],
  ["subtract", (a, b) => a - b],
  ["multiply", (a, b) => a * b],
  ["divide", (a, b) => a / b],
  ["pow", (a, b) => a ** b],
  ["unaryMinus", (a) => -a],
  ["unaryPlus", (a) => a],
]);

const TOKEN = /((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|([A-Za-z_]\w*)(\s*\()?|(\*\*|[-+*/^()])|\S/gu;

/** An energy and its derivative, as functions of the angle in radians. */
export interface AngleFunction {
  readonly energy: Unary;
  readonly slope: Unary;
}

function refusal(equation: string, problem: string): ForcefieldError {
  const shown = equation.length > 80 ? `${equation.slice(0, 80)}…` : equation;
  return new ForcefieldError(`The equation ${JSON.stringify(shown)} ${problem}.`);
}

/** The equation with its constants filled in, so that mathjs sees no name but `Theta` and the listed functions. */
function normalise(equation: string, values: Values): string {
  if (equation.length > MAX_LENGTH)
    throw refusal(equation, `is longer than the limit of ${MAX_LENGTH} characters`);
  const constant = (name: string, value: number | undefined): string => {
    if (!Number.isFinite(value)) throw refusal(equation, `uses ${name}, which is not a finite number`);
    return `(${value})`;
  };
  const words: string[] = [];
  let depth = 0;
  for (const [token, number, name, call, operator] of equation.matchAll(TOKEN)) {
    if (number) words.push(constant(number, Number(number)));
    else if (operator) words.push(operator === "**" ? "^" : operator);
    else if (!name) throw refusal(equation, `has "${token}", but may use only + - * / ** and parentheses`);
    else if (call) {
      if (!FUNCTIONS.has(name)) {
        throw refusal(equation, `calls ${name}, but the functions are ${[...FUNCTIONS.keys()].join(", ")}`);
      }
      words.push(`${name}(`);
    } else if (name === "Theta") words.push(name);
    else if (Object.hasOwn(values, name)) words.push(constant(name, values[name]));
    else if (name === "pi") words.push(constant(name, Math.PI));
    else {
      const known = ["Theta", "pi", ...Object.keys(values)].join(", ");
      throw refusal(equation, `uses ${name}, which has no value. The names are ${known}`);
    }
    if (token.endsWith("(") && ++depth > MAX_DEPTH) throw tooDeep(equation);
    if (token === ")") depth--;
  }
  if (words.length === 0) throw refusal(equation, "is empty");
  return words.join(" ");
}

const tooDeep = (equation: string): ForcefieldError =>
  refusal(equation, `nests more than the limit of ${MAX_DEPTH} operations`);

function compile(node: MathNode, equation: string, depthLeft: number): Unary {
  if (depthLeft < 0) throw tooDeep(equation);
  const inner = (child: MathNode): Unary => compile(child, equation, depthLeft - 1);
  if (node.type === "ParenthesisNode") return compile((node as ParenthesisNode).content, equation, depthLeft);
  if (node.type === "SymbolNode") return (theta) => theta;
  if (node.type === "ConstantNode") {
    const value = Number((node as ConstantNode).value);
    return () => value;
  }
  if (node.type === "FunctionNode") {
    const { fn, args } = node as FunctionNode;
    const apply = FUNCTIONS.get(fn.name) ?? DERIVED.get(fn.name);
    const [argument] = args.map(inner);
    if (apply && argument) return (theta) => apply(argument(theta));
  }
  if (node.type === "OperatorNode") {
    const { fn, args, implicit } = node as OperatorNode;
    const apply = OPERATORS.get(fn);
    const [left, right] = args.map(inner);
    if (apply && left && !implicit) return (theta) => apply(left(theta), right ? right(theta) : 0);
  }
  throw refusal(equation, "lacks an operator or an argument. Write every product with *");
}

/** Checks an equation in `Theta`, and differentiates it unless the derivative is given. */
export async function compileAngle(
  equation: string,
  values: Values,
  derivative?: string,
): Promise<AngleFunction> {
  const math = await import("./tabulate-math.js");
  function read(text: string): [MathNode, Unary] {
    const plain = normalise(text, values);
    let node: MathNode;
    try {
      node = math.parse(plain);
    } catch (error) {
      // The place that mathjs names is in the normalised text.
      throw refusal(text, `cannot be read: ${(error as Error).message.replace(/ \(char \d+\)$/, "")}`);
    }
    return [node, compile(node, text, MAX_DEPTH)];
  }
  const [node, energy] = read(equation);
  const slope =
    derivative === undefined
      ? compile(math.derivative(node, "Theta"), equation, Infinity)
      : read(derivative)[1];
  return { energy, slope };
}

/** An angle term on a grid from 0° to 180°. */
export interface AngleTable {
  /** In degrees. */
  readonly angles: Float64Array;
  readonly energies: Float64Array;
  /** −dE/dθ per degree, as LAMMPS's tables have it. */
  readonly forces: Float64Array;
}

/** The options of `tabulateAngle`. */
export interface TabulateOptions {
  /** The equation of dE/dTheta, per radian. By default it is derived. */
  readonly derivative?: string;
  /** The spacing in degrees, which must divide 180. Default 0.2. */
  readonly step?: number;
}

/** The table of a function, which may hold values that are not finite. */
export function sampleAngle({ energy, slope }: AngleFunction, intervals: number, first = 0): AngleTable {
  const angles = Float64Array.from({ length: intervals + 1 }, (_, point) => (180 * point) / intervals);
  const radians = angles.map((angle, point) => ((point === 0 ? first : angle) * Math.PI) / 180);
  return {
    angles,
    energies: radians.map((theta) => energy(theta)),
    forces: radians.map((theta) => (-slope(theta) * Math.PI) / 180),
  };
}

/** Refuses a table with a value that is not finite. */
export function checkTable({ angles, energies, forces }: AngleTable, equation: string): void {
  const bad = energies.findIndex((energy, point) => !Number.isFinite(energy + forces[point]!));
  if (bad < 0) return;
  const advice = bad === 0 ? '. Give a small angle as the value "zero-shift", to be used in place of 0°' : "";
  throw refusal(equation, `or its derivative is not finite at ${angles[bad]}°${advice}`);
}

/**
 * The energy and force of an angle term from 0° to 180°. The equation is arithmetic in `Theta` (radians) and the
 * names in `values`. If those include `zero-shift`, the first point is evaluated at that many degrees.
 */
export async function tabulateAngle(
  equation: string,
  values: Readonly<Record<string, number>>,
  { derivative, step = 0.2 }: TabulateOptions = {},
): Promise<AngleTable> {
  const intervals = Math.round(180 / step);
  if (!(intervals >= 1 && intervals <= MAX_INTERVALS && Math.abs(intervals * step - 180) < 1e-6)) {
    throw new ForcefieldError(
      `The step of an angle table must divide 180° and be at least ${180 / MAX_INTERVALS}°, but is ${step}.`,
    );
  }
  const table = sampleAngle(
    await compileAngle(equation, values, derivative),
    intervals,
    values["zero-shift"],
  );
  checkTable(table, equation);
  return table;
}

// The part of mathjs that equations need. It is a module of its own so that it loads on first use.
import {
  create,
  derivativeDependencies,
  type FactoryFunctionMap,
  type MathNode,
  parseDependencies,
} from "mathjs/number";

const math = create({ parseDependencies, derivativeDependencies } as FactoryFunctionMap);

export const parse = (text: string): MathNode => math.parse(text);

export const derivative = (node: MathNode, variable: string): MathNode =>
  math.derivative(node, variable, { simplify: false });

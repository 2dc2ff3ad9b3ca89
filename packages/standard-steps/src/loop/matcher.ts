// Searches for a user's regular expression without trying any choice twice. JavaScript's own engine can take
// years over a line, and cannot be stopped; the libraries that run in linear time have no lookaround or \1.
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";

const MOST_INSTRUCTIONS = 100_000;
const MOST_STEPS = 2_000_000;
const WORD = /[\p{L}\p{N}_]/u;

/** Where the groups that are referred to start and end. */
type Marks = readonly number[];
type Direction = 1 | -1;

type Instruction =
  | { kind: "done" }
  | { kind: "character"; accepts(character: string): boolean; direction: Direction; next: Instruction }
  | { kind: "place"; holds(text: string, at: number): boolean; next: Instruction }
  | { kind: "choice"; id: number; options: Instruction[] }
  | { kind: "look"; body: Instruction; negate: boolean; next: Instruction }
  | { kind: "mark"; slot: number; next: Instruction }
  | { kind: "again"; slot: number; direction: Direction; next: Instruction };

const DONE: Instruction = { kind: "done" };

function placeTest(node: AST.BoundaryAssertion): (text: string, at: number) => boolean {
  if (node.kind === "word")
    return (text, at) => (WORD.test(text.charAt(at - 1)) !== WORD.test(text.charAt(at))) !== node.negate;
  return node.kind === "start" ? (_, at) => at === 0 : (text, at) => at === text.length;
}

function compile(pattern: AST.Pattern, flags: string): Instruction {
  const referred: unknown[] = [];
  visitRegExpAST(pattern, {
    onCapturingGroupEnter: (group) => void (group.references.length > 0 && referred.push(group)),
  });
  let size = 0;
  const grow = (): number => {
    if (++size > MOST_INSTRUCTIONS)
      throw new Error("its counts in braces repeat too much: make them smaller");
    return size;
  };
  const choice = (...options: Instruction[]) => ({ kind: "choice" as const, id: grow(), options });

  const either = (parent: { alternatives: AST.Alternative[] }, next: Instruction, direction: Direction) => {
    const options = parent.alternatives.map(({ elements }) =>
      (direction > 0 ? elements.toReversed() : elements).reduce((rest, it) => one(it, rest, direction), next),
    );
    return options.length === 1 ? options[0]! : choice(...options);
  };

  const repeat = (node: AST.Quantifier, next: Instruction, direction: Direction): Instruction => {
    const { element, min, max, greedy } = node;
    const ordered = (more: Instruction): Instruction[] => (greedy ? [more, next] : [next, more]);
    let rest = next;
    if (max === Infinity) {
      const loop = choice();
      loop.options = ordered(one(element, loop, direction));
      rest = loop;
    } else
      for (let count = min; count < max; count++) rest = choice(...ordered(one(element, rest, direction)));
    for (let count = 0; count < min; count++) rest = one(element, rest, direction);
    return rest;
  };

  function one(node: AST.Element, next: Instruction, direction: Direction): Instruction {
    grow();
    switch (node.type) {
      case "Quantifier":
        return repeat(node, next, direction);
      case "Group":
        return either(node, next, direction);
      case "CapturingGroup": {
        const slot = 2 * referred.indexOf(node);
        if (slot < 0) return either(node, next, direction);
        const [first, last] = direction > 0 ? [slot, slot + 1] : [slot + 1, slot];
        return {
          kind: "mark",
          slot: first,
          next: either(node, { kind: "mark", slot: last, next }, direction),
        };
      }
      case "Backreference":
        return { kind: "again", slot: 2 * referred.indexOf(node.resolved), direction, next };
      case "Assertion": {
        if (!("alternatives" in node)) return { kind: "place", holds: placeTest(node), next };
        const body = either(node, DONE, node.kind === "lookahead" ? 1 : -1);
        return { kind: "look", body, negate: node.negate, next };
      }
      default:
        return { kind: "character", accepts: characterTest(node, flags), direction, next };
    }
  }
  return either(pattern, DONE, 1);
}

function characterTest(node: AST.Element, flags: string): (character: string) => boolean {
  // As in Python, α and é are letters of a word.
  if (node.type === "CharacterSet" && node.kind === "word") return (it) => WORD.test(it) !== node.negate;
  const source = node.type === "Character" ? `\\u${node.value.toString(16).padStart(4, "0")}` : node.raw;
  const expression = new RegExp(source, flags);
  return (character) => expression.test(character);
}

function search(program: Instruction, text: string, flags: string): boolean {
  const fold = (part: string): string => (flags.includes("i") ? part.toLowerCase() : part);
  // Without lookaround or \1 the steps grow only as the text does, so a long text is allowed more.
  let stepsLeft = MOST_STEPS + 20 * text.length;

  const run = (first: Instruction, start: number, given: Marks, tried: Set<unknown>): Marks | undefined => {
    const pending: [Instruction, number, Marks][] = [[first, start, given]];
    for (let state = pending.pop(); state; state = pending.pop()) {
      const [step, at, marks] = state;
      stepsLeft -= 1 + marks.length;
      if (stepsLeft < 0) throw new Error("it takes too many steps: simplify it");
      if (step.kind === "done") return marks;
      if (step.kind === "character") {
        const character = text[step.direction > 0 ? at : at - 1];
        if (character && step.accepts(character)) pending.push([step.next, at + step.direction, marks]);
      } else if (step.kind === "place") {
        if (step.holds(text, at)) pending.push([step.next, at, marks]);
      } else if (step.kind === "choice") {
        const place = at * (MOST_INSTRUCTIONS + 1) + step.id;
        const key = marks.length > 0 ? `${place} ${marks}` : place;
        if (tried.has(key)) continue;
        tried.add(key);
        for (const option of step.options.toReversed()) pending.push([option, at, marks]);
      } else if (step.kind === "look") {
        const found = run(step.body, at, marks, new Set());
        if (Boolean(found) !== step.negate) pending.push([step.next, at, found ?? marks]);
      } else if (step.kind === "mark") {
        pending.push([step.next, at, Object.assign([...marks], { [step.slot]: at })]);
      } else {
        const [from, to] = [marks[step.slot], marks[step.slot + 1]];
        if (from === undefined || to === undefined || to < from) continue;
        const end = at + step.direction * (to - from);
        stepsLeft -= (to - from) >> 4;
        if (end >= 0 && fold(text.substring(at, end)) === fold(text.slice(from, to)))
          pending.push([step.next, end, marks]);
      }
    }
    return undefined;
  };

  const tried = new Set();
  for (let start = 0; start <= text.length; start++) if (run(program, start, [], tried)) return true;
  return false;
}

/** Whether a pattern in JavaScript's syntax matches anywhere in a text. Both steps throw past their limits. */
export function matcher(source: string, flags: "" | "i" | "s"): (text: string) => boolean {
  const program = compile(new RegExpParser({ ecmaVersion: 2023 }).parsePattern(source), flags);
  return (text) => search(program, text, flags);
}

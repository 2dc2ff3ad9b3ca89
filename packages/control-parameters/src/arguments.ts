import { didYouMean, messageOf } from "@seamm-ts/seamm-core";
import { toIdentifier, type Variable } from "./variable.js";

/** The words that a switch takes as its value. Others, such as the SMILES "N", are left for what follows. */
const SWITCH_VALUE = /^(1|0|true|false|yes|no)$/i;

/** A negative number is a value, in exponent form too. */
const isOption = (word: string): boolean => /^--|^-[^\d.\s]/.test(word);

/**
 * Shares out a command line among the parameters. A parameter that was not given is not in `words`.
 * `isSet` says which positional ones have a value already, and so may be left out.
 */
export function splitArguments(
  args: readonly string[],
  variables: readonly Variable[],
  isSet: (variable: Variable) => boolean,
): { words: Map<Variable, string[]>; problems: string[] } {
  const options = variables.filter(({ definition }) => definition.optional);
  const words = new Map<Variable, string[]>();
  const problems: string[] = [];
  const loose: string[] = [];
  for (let index = 0; index < args.length; ) {
    const word = args[index++]!;
    if (word === "--") {
      for (const rest of args.slice(index)) loose.push(rest);
      break;
    }
    if (!isOption(word)) {
      loose.push(word);
      continue;
    }
    const [, flag = "", attached] = /^([^=]*)(?:=(.*))?$/s.exec(word)!;
    const option = findOption(flag, options);
    if (typeof option === "string") {
      // What follows an unknown option cannot be placed, and would only add false reports.
      return { words, problems: [option] };
    }
    let values: string[];
    try {
      values = attached === undefined ? [] : option.splitAttached(attached);
    } catch (error) {
      return { words, problems: [`${option.label}: ${messageOf(error)}`] };
    }
    while (attached === undefined && index < args.length && values.length < option.max) {
      const next = args[index]!;
      const isRequired = values.length < option.min && !next.startsWith("--");
      if (option.isSwitch ? !SWITCH_VALUE.test(next) : isOption(next) && !isRequired) break;
      values.push(args[index++]!);
    }
    words.set(option, option.isSwitch && values.length === 0 ? ["yes"] : values);
  }

  const positionals = variables.filter(({ definition }) => !definition.optional);
  const needs = positionals.map((variable) => (isSet(variable) ? 0 : variable.min));
  for (const [position, variable] of positionals.entries()) {
    const spare = loose.length - needs.slice(position + 1).reduce((sum, count) => sum + count, 0);
    const values = loose.splice(0, Math.min(variable.max, Math.max(spare, needs[position]!)));
    if (values.length > 0) words.set(variable, values);
    else if (needs[position]! > 0) {
      const { help } = variable.definition;
      problems.push(
        `the argument ${variable.name}${help && ` (${help})`} is missing: give it after the flowchart, or see --help`,
      );
    }
  }
  if (loose.length > 0)
    problems.push(`the argument "${loose[0]}" is one too many: see the flowchart's --help`);
  return { words, problems };
}

/** The option with this name or unique prefix, or else what is wrong. */
function findOption(flag: string, options: readonly Variable[]): Variable | string {
  const name = flag.startsWith("--") ? toIdentifier(flag.slice(2)) : "";
  const exact = options.find(({ identifier }) => identifier === name);
  const matches = exact
    ? [exact]
    : options.filter(({ identifier }) => name !== "" && identifier.startsWith(name));
  if (matches.length === 1) return matches[0]!;
  if (matches.length > 1)
    return `${flag} could mean ${matches.map(({ label }) => label).join(" or ")}: write it out`;
  const near = didYouMean(
    flag,
    options.map(({ label }) => label),
  );
  return `unknown option ${flag}${near || ": see the flowchart's --help (options of seamm itself go before the flowchart)"}`;
}

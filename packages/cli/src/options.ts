import { COMMON_OPTIONS, type Given, type Option, type Usage, UsageError } from "./usage.js";

export type Parsed<U extends Usage> = { options: Given<U> & { debug?: true; help?: true }; words: string[] };

/**
 * Takes a command's options out of its arguments. With `isForeign`, the options for which it is true,
 * and those that the command lacks, stay among the words.
 */
export function parseOptions<U extends Usage>(
  usage: U,
  args: readonly string[],
  isForeign?: (name: string) => boolean,
): Parsed<U> {
  const known = new Map<string, Option>(Object.entries({ ...usage.options, ...COMMON_OPTIONS }));
  const options: Record<string, string | true> = {};
  const words: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const word = args[index]!;
    if (word === "--" || (usage.passesOn && !word.startsWith("-"))) {
      words.push(...args.slice(word === "--" && !isForeign ? index + 1 : index));
      break;
    }
    const [, name = "", attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word === "-h" ? "--help" : word) ?? [];
    const option = isForeign?.(name) ? undefined : known.get(name);
    if (!option) {
      if (word.startsWith("-") && !isForeign) {
        const hint = usage.passesOn ? "; a flowchart's own options go after its name" : "";
        throw new UsageError(
          `unknown option ${word}${hint}\nUsage: ${usage.synopsis} (--help lists the options)`,
        );
      }
      words.push(word);
    } else if (option.value) {
      const value = attached ?? args[++index];
      if (!value || (attached === undefined && value.startsWith("--")))
        throw new UsageError(`--${name} needs a value: --${name} ${option.value}`);
      options[name] = value;
    } else {
      if (attached !== undefined) throw new UsageError(`--${name} takes no value`);
      options[name] = true;
    }
  }
  return { options: options as Parsed<U>["options"], words };
}

export function wholeNumber(name: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`--${name} needs a whole number of at least ${least}, not "${text}"`);
}

/** Refuses a command that has too few or too many arguments. */
export function expectWords(
  { synopsis }: Usage,
  words: readonly string[],
  least: number,
  most = least,
): void {
  if (words.length >= least && words.length <= most) return;
  throw new UsageError(
    `${words.length < least ? "an argument is missing" : `"${words[most]}" is one argument too many`}\nUsage: ${synopsis}`,
  );
}

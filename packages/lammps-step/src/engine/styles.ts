import { LARGE_BUILD_ADDS, SMALL_BUILD } from "./embedded/style-table.js";

/** Styles, each as its kind and name, such as `pair lj/cut`. */
export type Styles = ReadonlySet<string>;

/** The kinds of style, by their headings in LAMMPS's lists. */
const KINDS = [
  "atom",
  "minimize",
  "pair",
  "bond",
  "angle",
  "dihedral",
  "improper",
  "kspace",
  "fix",
  "compute",
  "dump",
];

/** The styles in the output of `lmp -h` or `info styles`. */
export function listedStyles(text: string): Styles {
  const styles = new Set<string>();
  let kind = "";
  for (const line of text.split("\n")) {
    const heading = /^(?:\* )?([A-Z]\w+) styles\b/.exec(line)?.[1];
    if (heading) kind = heading.toLowerCase();
    else if (KINDS.includes(kind)) for (const name of line.match(/\S+/g) ?? []) styles.add(`${kind} ${name}`);
  }
  return styles;
}

export function embeddedStyles(build: "small" | "large"): Styles {
  const tables = build === "small" ? [SMALL_BUILD] : [SMALL_BUILD, LARGE_BUILD_ADDS];
  return new Set(
    tables
      .flatMap(Object.entries)
      .flatMap(([kind, names]: [string, string]) =>
        (names.match(/\S+/g) ?? []).map((name) => `${kind} ${name}`),
      ),
  );
}

/** The words of each command, without comments, and with continued lines joined. */
function commandsOf(lines: readonly string[]): string[][] {
  return lines
    .join("\n")
    .replace(/&[ \t\r]*\n/g, "")
    .split('"""')
    .filter((_, index) => index % 2 === 0)
    .join(" ")
    .split("\n")
    .map((line) =>
      (line.split("#", 1)[0]!.match(/\S+/g) ?? []).map((word) => word.replace(/^(["'])(.*)\1$/, "$2")),
    );
}

/**
 * The sub-styles among the arguments of a hybrid style. Only the first is sure to be one: later words may be keywords or
 * files, and count when they look like a known style. The coefficients name the rest.
 */
function subStyles(kind: string, args: readonly string[]): string[] {
  const family = (style: string): string => style.split("/", 1)[0]!;
  const known = embeddedStyles("large");
  const families = new Set([...known].map(family));
  return args
    .filter((word) => !/^([-+.\d]|v_)/.test(word))
    .filter(
      (word, index) =>
        index === 0 ||
        known.has(`${kind} ${word}`) ||
        (/^\w+(\/\w+)+$/.test(word) && families.has(family(`${kind} ${word}`))),
    );
}

/** The styles that lines of input name. What depends on a variable is left out. */
export function neededStyles(lines: readonly string[]): Styles {
  const needed = new Set<string>();
  const hybrids = new Set<string>();
  const add = (kind: string, name = ""): void => {
    // Styles in capitals are internal, and in no list.
    if (/^[a-z][^$]*$/.test(name) && name !== "none" && name !== "skip") needed.add(`${kind} ${name}`);
  };
  for (const [command = "", ...args] of commandsOf(lines)) {
    // A plugin brings styles that no list has.
    if (command === "plugin") break;
    const [, prefix = "", part] =
      /^(atom|min|pair|bond|angle|dihedral|improper|kspace)_(style|coeff)$/.exec(command) ?? [];
    const kind = prefix === "min" ? "minimize" : prefix;
    // A variable may stand for several words, so nothing after it has a known place.
    const variable = args.findIndex((word) => /\$\(|^\$/.test(word));
    const words = variable < 0 ? args : args.slice(0, variable);
    if (command === "fix" || command === "compute" || command === "dump") add(command, words[2]);
    else if (part === "coeff" && hybrids.has(kind)) add(kind, words[kind === "pair" ? 2 : 1]);
    else if (part === "style") {
      add(kind, words[0]);
      hybrids.delete(kind);
      if (!words[0]?.startsWith("hybrid")) continue;
      hybrids.add(kind);
      for (const name of subStyles(kind, words.slice(1))) add(kind, name);
    }
  }
  return needed;
}

export function lacking(needed: Styles, available: Styles): string[] {
  return [...needed].filter((style) => !available.has(style));
}

import { splitWords } from "@seamm-ts/seamm-core";
import type { Settings } from "./checks.js";

interface Clash {
  readonly options: readonly string[];
  readonly reason: string;
  readonly when?: (settings: Settings) => boolean;
}

const setBy = (key: string): string => `is set by the parameter "${key}"`;

// Of two values for one setting xtb takes the first without a word, so an option may not repeat one of ours.
const CLASHES: readonly Clash[] = [
  { options: ["c", "chrg", "charge"], reason: setBy("charge") },
  { options: ["u", "uhf"], reason: setBy("multiplicity") },
  { options: ["gfn", "gfn0", "gfn1", "gfn2", "gfnff", "gff", "ptb"], reason: setBy("method") },
  { options: ["a", "acc"], reason: setBy("accuracy"), when: ({ accuracy = 1 }) => accuracy !== 1 },
  {
    options: ["g", "gbsa", "alpb", "cosmo"],
    reason: setBy("solvation model"),
    when: ({ solvation = "none" }) => solvation !== "none",
  },
  { options: ["cpcmx"], reason: setBy("solvation model") },
  {
    options: ["cycles"],
    reason: setBy("max iterations"),
    when: ({ maxIterations }) => typeof maxIterations === "number",
  },
  {
    options: ["I", "input"],
    reason: "is needed for the temperature",
    when: (settings) => "temperature" in settings,
  },
  {
    options: [
      "o",
      "opt",
      "hess",
      "ohess",
      "bhess",
      "md",
      "omd",
      "metadyn",
      "metaopt",
      "path",
      "modef",
      "screen",
      "reactor",
    ],
    reason: "changes the kind of calculation, which the sub-step decides",
  },
  { options: ["vip", "vea", "vipea", "vomega"], reason: "switches xtb to another method" },
  {
    options: ["namespace", "ceasefiles", "s", "silent", "define"],
    reason: "hides the output that the results are read from",
  },
  {
    options: ["driver", "orca", "tm", "turbomole", "mopac", "oniom"],
    reason: "makes xtb start other programs",
  },
];

/** The extra keywords as arguments. Each may be `--etemp 1000`, `--etemp=1000`, or one word of these. */
export function extraArguments(settings: Settings): string[] {
  const words = (settings.keywords ?? [])
    .flatMap(splitWords)
    .flatMap((word) => /^(--[\w-]+)=(.*)$/s.exec(word)?.slice(1) ?? word);
  // After "@" xtb would read more options from a file, out of sight of these checks.
  const stray = words.find((word, index) => word.startsWith("@") || (index === 0 && !word.startsWith("-")));
  if (stray !== undefined) throw new Error(`"${stray}" is not an option of xtb: options start with "--"`);
  for (const word of words.filter((other) => other.startsWith("-"))) {
    const name = word.replace(/^-+/, "");
    const clash = CLASHES.find(({ options, when }) => options.includes(name) && (when?.(settings) ?? true));
    if (clash) throw new Error(`${word} ${clash.reason}: take it out of the extra keywords`);
  }
  return words;
}

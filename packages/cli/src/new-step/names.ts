// The names of a new plugin, from the one that the user gave.
import { isBuiltin } from "node:module";
import { UsageError } from "../usage.js";

export interface Names {
  /** In the registry and in `.flow` files, such as `Close Contacts`. */
  readonly step: string;
  /** Such as `@lab/close-contacts`. */
  readonly package: string;
  /** Such as `close-contacts`. */
  readonly folder: string;
  /** The step's function, such as `closeContacts`. */
  readonly identifier: string;
}

const LONGEST = 80;

/** JavaScript's reserved words, and `then`, which as an export would make `import()` take the module for a promise. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports extends
  false finally for function if implements import in instanceof interface let new null package private protected public
  require return static super switch then this throw true try typeof undefined var void while with yield`.split(
    /\s+/,
  ),
);

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

function refusal(scope: string, name: string): string | undefined {
  if (/[\\/]/.test(name) || /^[.~]/.test(name))
    return "is a path. Give the step's name, and say with --folder where it goes";
  if (scope === "@seamm-ts/") return "has the scope of the built-in steps: use one of your own, or none";
  if (scope && !/^@[a-z0-9][a-z0-9._-]*\/$/.test(scope))
    return "has a scope that npm refuses: use letters, digits and hyphens";
  if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N} ._+-]*$/u.test(name))
    return "cannot name a step: start with a letter or digit, and use only those, spaces and . _ + -";
  return scope.length + name.length > LONGEST ? `is longer than ${LONGEST} characters` : undefined;
}

/** `isTaken` says whether the plugin's code has another use for a word. */
export function namesOf(given: string, isTaken: (identifier: string) => boolean): Names {
  const [, typedScope = "", name = ""] = /^(@[^/]*\/)?(.*)$/s.exec(given.trim().replace(/ +/g, " "))!;
  const scope = typedScope.toLowerCase();
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z][a-z])/g, "$1 $2")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const reason =
    refusal(scope, name) ?? (words ? undefined : "needs a Latin letter or a digit, to name its package");
  if (reason || !words) throw new UsageError(`"${given}" ${reason}`);

  const folder = words.join("-");
  const isUsedPackage = !scope && (isBuiltin(folder) || ["typescript", "seamm", "seamm-ts"].includes(folder));
  const pascal = words.map(capitalised).join("");
  const camel = words[0] + pascal.slice(words[0].length);
  return {
    // A name that looks like a package's is made into a title, and any other is kept as it was typed.
    step: /[\p{Lu} ]/u.test(name) ? name : name.split(/[-_]+/).filter(Boolean).map(capitalised).join(" "),
    package: scope + folder + (isUsedPackage ? "-step" : ""),
    folder,
    identifier:
      [camel, `${camel}Step`].find((it) => /^[a-z]/.test(it) && !RESERVED.has(it) && !isTaken(it)) ??
      `step${pascal}`,
  };
}

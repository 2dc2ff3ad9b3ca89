// The many ways to spell a Hermann-Mauguin symbol.
import { allSettings, type Setting, settingsOf } from "./settings.js";

const LONGEST_SYMBOL = 100;

/** A symbol without its typography, and without the twofold axes that its planes imply. */
function toKey(symbol: string): string {
  const key = symbol
    .toLowerCase()
    .replace(/[\s_()~${}]/g, "")
    .replace(/^(.)1-$/, "$1-1");
  if (key.split("/").length < 3) return key;
  const [, principal = "", rest = ""] = /^(.[46]\d?\/)?(.*)$/.exec(key)!;
  return principal + rest.replace(/21?\//g, "");
}

function spellings(setting: Setting): string[] {
  const { number, full, brief, variant } = setting;
  const names = [full, brief];
  if (number > 2 && number < 16) names.push(full.replace(/ 1(?= |$)/g, ""));
  // Before 1983 the bar of the centrosymmetric cubic groups was left out.
  if (number >= 200) names.push(brief.replace("-3", "3"), full.replace("-3", "3"));
  if (variant === "H") names.push(brief.replace("R", "H"), full.replace("R", "H"));
  return [...names, ...names.map((name) => name.replace("e", setting.glideLetters[0]!))];
}

let index: Map<string, Setting[]> | undefined;

function buildIndex(): Map<string, Setting[]> {
  const built = new Map<string, Setting[]>();
  for (const setting of allSettings()) {
    for (const key of new Set([...new Set(spellings(setting))].map(toKey))) {
      built.set(key, [...(built.get(key) ?? []), setting]);
    }
  }
  for (const setting of allSettings().filter(({ full }) => full.includes("e"))) {
    const key = toKey(setting.brief.replace("e", setting.glideLetters[1]!));
    if (!built.has(key)) built.set(key, [setting]);
  }
  return built;
}

/** Splits off what tells the origin or the axes: `:2`, `(origin choice 2)`, `{hexagonal axes}`, or ICSD's `Z`. */
function splitChoice(text: string): [symbol: string, choice: string] {
  const worded = /[\s,:({[]*(?:origin(?: choice)? ?([12])|(h)ex|(r)homb)[a-z ]*[)}\]]?$/.exec(text);
  if (worded) return [text.slice(0, worded.index), worded[1] ?? worded[2] ?? worded[3]!];
  const [symbol = "", ...after] = text.split(":");
  if (after.length > 0) return [symbol, after.join(":").trim()];
  const [, start = text, letters = ""] = /^(..+?) ?\(?([hr]r?s?|[sz])\)?$/.exec(text) ?? [];
  return [start, letters.charAt(0)];
}

/** Those of the settings that have a choice such as `2`, `h`, `b1` or `cab`. */
export function withChoice(settings: readonly Setting[], text: string): Setting[] {
  const choice = text.toLowerCase().replace(/^s$/, "1").replace(/^z$/, "2");
  const exact = settings.filter(
    (setting) => (setting.choice.toLowerCase() || "abc") === choice.replace(/(?<=\d)abc$/, ""),
  );
  if (exact.length > 0) return exact;
  return settings.filter(
    (setting) =>
      setting.variant.toLowerCase() === choice ||
      (setting.number < 16 && setting.choice.replace(/[-\d]/g, "") === choice),
  );
}

/** The settings that a symbol or a number may mean, in the order of the table. None if it is unknown. */
export function settingsNamed(name: string): Setting[] {
  if (name.length > LONGEST_SYMBOL) return [];
  const text = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[−–]/g, "-")
    .replace(/(\d)[\u0304\u0305]/g, "-$1")
    .replace(/\s+/g, " ")
    .replace(/\((?:no\.? ?|# ?)\d+\)| \(\d{2,3}\)/, "")
    .trim();
  const [symbol, choice] = splitChoice(text);
  index ??= buildIndex();
  const named = /^\d+ ?$/.test(symbol) ? settingsOf(Number(symbol)) : (index.get(toKey(symbol)) ?? []);
  return choice ? withChoice(named, choice) : named;
}

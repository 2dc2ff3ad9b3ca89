import { Forcefield, parseFrc } from "../src/index.js";

/** A file with one forcefield of these sections. Rows get their version and reference here. */
export function frc(sections: Record<string, string>): string {
  const body = Object.entries(sections).map(([kind, text]) => {
    const json = kind === "templates" || kind === "fragments";
    return `#${kind} main\n${json ? text : text.replace(/^ *(?=[^@! ])/gm, "1.0 1 ")}`;
  });
  return ["#define test", ...Object.keys(sections).map((kind) => `1.0 1 ${kind} main`), ...body].join("\n");
}

/** The JSON of templates, from each type's pattern. */
export function templates(patterns: Record<string, string>): string {
  const entries = Object.entries(patterns).map(([type, smarts]) => [type, { "1.0": { smarts: [smarts] } }]);
  return JSON.stringify(Object.fromEntries(entries));
}

export function invented(sections: Record<string, string>): Forcefield {
  return new Forcefield(parseFrc(frc(sections), { filename: "invented.frc" }));
}

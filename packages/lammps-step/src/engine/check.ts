import type { Checker, Installation, Program } from "@seamm-ts/seamm-core";
import { embeddedProgram, lammpsProgram } from "./programs.js";
import { embeddedStyles, lacking, listedStyles, neededStyles, type Styles } from "./styles.js";

export interface Engine {
  readonly program: Program;
  readonly installation: Installation;
}

function stylesOf({ program, installation }: Engine): Styles {
  return program === embeddedProgram
    ? embeddedStyles("large")
    : listedStyles(installation.versionOutput ?? "");
}

/** Says which of the styles an engine lacks, and whether the other engine has them. `find` must not reject. */
export async function styleProblem(
  engine: Engine,
  needed: Styles,
  find: (program: Program) => Promise<Installation | undefined>,
): Promise<string | undefined> {
  const available = stylesOf(engine);
  // Without a list, LAMMPS itself will say what it lacks.
  const missing = available.size === 0 ? [] : lacking(needed, available);
  if (missing.length === 0) return undefined;

  const isEmbedded = engine.program === embeddedProgram;
  const { version, path } = engine.installation;
  const names = (styles: readonly string[]): string =>
    styles.map((style) => style.replace(/ (.*)/, ' style "$1"')).join(", ");
  const problem = `the ${isEmbedded ? `embedded LAMMPS (${version})` : `native LAMMPS (${version}, ${path})`} lacks the ${names(missing)}.`;
  const [other, program] = isEmbedded ? ["native", lammpsProgram] : ["embedded", embeddedProgram];
  const installation = await find(program);
  if (isEmbedded && !installation)
    return `${problem} No native LAMMPS was found: "seamm install lammps" installs one.`;
  const alsoMissing = lacking(
    needed,
    installation ? stylesOf({ program, installation }) : embeddedStyles("large"),
  );
  if (alsoMissing.length > 0)
    return `${problem} The ${other} one lacks the ${names(alsoMissing)}. Check the spelling, or name a build with more packages in lammps.ini.`;
  return `${problem} The ${other} one has all that is needed: ${installation ? "" : "install lammps.js and "}use --md-engine ${other}.`;
}

/** Reports that there is no engine, or not the one asked for; and the styles in lines of LAMMPS input that it lacks. */
export async function checkEngine(checker: Checker, lines: readonly string[] = []): Promise<void> {
  const installation = await checker.installation(lammpsProgram);
  if (!installation || lines.length === 0) return;
  const find = (program: Program): Promise<Installation | undefined> =>
    checker.installation(program, { optional: true });
  for (const program of lammpsProgram.alternatives!(checker.environment)) {
    if (!(await find(program))) continue;
    const problem = await styleProblem({ program, installation }, neededStyles(lines), find);
    if (problem) checker.problem(problem);
    return;
  }
}

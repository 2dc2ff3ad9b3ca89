import type { Installation, Program } from "@seamm-ts/seamm-core";

/** The xtb program of the Grimme group. */
export const xtbProgram: Program = {
  name: "xtb",
  commands: ["xtb"],
  version: { args: ["--version"], pattern: /xtb version (\d[\w.]*)/ },
  packages: { apt: "xtb", conda: "xtb", brew: "grimme-lab/qc/xtb" },
};

export function isAtLeast({ version }: Installation, major: number, minor: number): boolean {
  const [a = 0, b = 0] = version.split(".").map((part) => Number.parseInt(part, 10));
  return a > major || (a === major && b >= minor);
}

/** What xtb needs in its environment, where the user has not set it. */
export function xtbEnvironment(
  { path, environment }: Installation,
  needsParameterFile: boolean,
): Record<string, string> {
  const variables: Record<string, string> = {};
  // With OpenMP's default stacks, a few hundred atoms end in a segmentation fault.
  if (!environment.OMP_STACKSIZE) variables.OMP_STACKSIZE = "2G";
  // Huge pages halve its page faults, which saves a tenth of a small calculation. Only glibc 2.35 and later reads this.
  if (!environment.GLIBC_TUNABLES) variables.GLIBC_TUNABLES = "glibc.malloc.hugetlb=1";
  if (needsParameterFile) {
    const prefixes = [path.replace(/(\/bin)?\/[^/]*$/, ""), environment.CONDA_PREFIX, "/usr/local", "/usr"];
    const folders = prefixes.filter(Boolean).map((prefix) => `${prefix}/share/xtb`);
    variables.XTBPATH = [...new Set([environment.XTBPATH, ...folders])].filter(Boolean).join(":");
  } else if (!environment.XTBPATH && !environment.XTBHOME) {
    // Otherwise xtb searches the home folder, where a forgotten .xtbrc or parameter file would change the results.
    variables.XTBPATH = ".";
  }
  return variables;
}

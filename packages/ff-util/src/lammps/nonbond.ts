// Pair styles, their coefficients and the k-space method.
import { ForcefieldError } from "../error.js";
import type { EnergyExpression, PairForm } from "../expression/types.js";
import type { KspaceMethod, Settings } from "./options.js";
import { commented, numbers } from "./text.js";

type Method = Exclude<KspaceMethod, "automatic">;

export const HBOND_STYLE = "hbond/dreiding/lj";

const PAIR_STYLES = { "12-6": "lj/cut", "9-6": "lj/class2", buckingham: "buck" } as const;

/** Why LAMMPS cannot use a method here, with the way out. */
function obstacle(
  method: Method,
  { cell, pairs, shells }: EnergyExpression,
  triclinic: boolean,
): string | undefined {
  if (method === "none") return undefined;
  const others = cell ? "ewald or pppm" : "none";
  if (method.startsWith("msm")) {
    if (pairs.some(({ form }) => form === "9-6"))
      return `has no pair style for class 2 forcefields. Choose ${others}`;
    if (shells.length > 0) return `has no pair style for the shell model. Choose ${others}`;
  } else if (!cell) return "needs a periodic cell. Choose none or msm";
  if (triclinic && (method === "pppm/stagger" || method === "msm/cg"))
    return `needs a rectangular box. Choose ${method.split("/")[0]}`;
  return undefined;
}

function chooseMethod(
  expression: EnergyExpression,
  settings: Settings,
  charged: number,
  triclinic: boolean,
): Method {
  if (charged === 0) return "none";
  if (settings.kspace !== "automatic") {
    const problem = obstacle(settings.kspace, expression, triclinic);
    if (problem) throw new ForcefieldError(`The k-space method ${settings.kspace} ${problem}.`);
    return settings.kspace;
  }
  const count = expression.charges.length;
  if (expression.cell && count < settings.ewaldAtomCutoff) return "ewald";
  if (!expression.cell && count <= settings.msmAtomCutoff) return "none";
  const mesh = expression.cell ? "pppm" : "msm";
  const wanted: Method[] = charged / count < settings.chargedFractionCutoff ? [`${mesh}/cg`, mesh] : [mesh];
  return wanted.find((method) => !obstacle(method, expression, triclinic)) ?? "none";
}

function pairValues(pair: PairForm): string {
  switch (pair.form) {
    case "12-6":
      return numbers(pair.eps, pair.sigma);
    case "9-6":
      return numbers(pair.eps, pair.rmin);
    case "buckingham":
      // LAMMPS refuses ρ = 0 even in a row of zeros.
      return numbers(pair.A, pair.A === 0 && pair.rho <= 0 ? 1 : pair.rho, pair.C);
  }
}

/** LAMMPS wants the lower type first, and a flag for the one that is the donor. */
function hydrogenBondCommands({ hydrogenBonds: terms }: EnergyExpression): string[] {
  if (!terms) return [];
  return terms.donors.flatMap((donor) =>
    terms.acceptors.flatMap((acceptor) =>
      terms.hydrogens.map(
        (hydrogen) =>
          `pair_coeff ${Math.min(donor, acceptor) + 1} ${Math.max(donor, acceptor) + 1} ${HBOND_STYLE} ` +
          `${hydrogen + 1} ${donor <= acceptor ? "i" : "j"} ${numbers(terms.eps, terms.r0, terms.n)}`,
      ),
    ),
  );
}

export interface Nonbond {
  readonly commands: string[];
  readonly pair: string[];
  readonly kspace: string[];
  readonly warnings: string[];
}

export function nonbond(expression: EnergyExpression, settings: Settings, triclinic: boolean): Nonbond {
  const { cell, charges, pairs, particleTypes, hydrogenBonds } = expression;
  const charged = charges.reduce((count, q) => count + (Math.abs(q) > settings.smallq ? 1 : 0), 0);
  const method = chooseMethod(expression, settings, charged, triclinic);
  const msm = method.startsWith("msm");
  // Without k-space, excluded pairs never reach the pair style, so a shell may sit on its core.
  const long = expression.shells.length > 0 ? "/coul/long/cs" : "/coul/long";
  const suffix = charged === 0 ? "" : method === "none" ? "/coul/cut" : msm ? "/coul/msm" : long;

  const names = [...new Set(pairs.map(({ form }) => PAIR_STYLES[form] + suffix))];
  const styles = names.map((name) => `${name} ${settings.cutoff}`);
  const hbonds = hydrogenBondCommands(expression);
  if (hydrogenBonds && hbonds.length > 0) {
    names.push(HBOND_STYLE);
    styles.push(`${HBOND_STYLE} ${numbers(hydrogenBonds.n, ...hydrogenBonds.switching, 90)}`);
  }
  const hybrid = names.length > 1 ? ["hybrid/overlay"] : [];
  const tail = cell && settings.tail && !settings.shift;
  const table = settings.exact && method !== "none" ? " table 0" : "";
  const commands = [
    `pair_style ${[...hybrid, ...styles].join(" ")}`,
    `pair_modify shift ${settings.shift ? "yes" : "no"} tail ${tail ? "yes" : "no"}${table}`,
  ];
  particleTypes.forEach((first, i) => {
    for (let j = i; j < particleTypes.length; j++) {
      const pair = pairs[i * particleTypes.length + j] as PairForm;
      const style = hybrid.length > 0 ? `${PAIR_STYLES[pair.form]}${suffix} ` : "";
      const line = `pair_coeff ${i + 1} ${j + 1} ${style}${pairValues(pair)}`;
      commands.push(commented(line, `${first.name} ${particleTypes[j]?.name}`));
    }
  });
  commands.push(...hbonds);
  if (method !== "none") {
    commands.push(
      `kspace_style ${method} ${settings.accuracy}${method.endsWith("/cg") ? ` ${settings.smallq}` : ""}`,
    );
  }
  // By default MSM gives no pressure tensor.
  if (msm) commands.push("kspace_modify pressure/scalar no");

  const warnings: string[] = [];
  const net = charges.reduce((sum, q) => sum + q, 0);
  if (cell && Math.abs(net) > 1e-3) {
    warnings.push(
      `The periodic cell has a net charge of ${Number(net.toFixed(4))}, so its energy and pressure depend on its ` +
        "size and on how the Coulomb sum is done. Add counter-ions to make it neutral.",
    );
  }
  if (cell && charged > 0 && method === "none") {
    warnings.push(
      "With no k-space method, the Coulomb sum of this periodic cell stops at the cutoff, and is not converged.",
    );
  }
  return { commands, pair: [...hybrid, ...names], kspace: method === "none" ? [] : [method], warnings };
}

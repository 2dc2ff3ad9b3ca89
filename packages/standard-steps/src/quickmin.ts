import type { Structure } from "@seamm-ts/molsystem";
import { choice, counted, defineStep, integer, type StepContext } from "@seamm-ts/seamm-core";
import { placeNamed, structureParameters } from "@seamm-ts/seamm-core/placement";
import { displacement, MMFF_CITATIONS, quickMinResults } from "./quickmin-results.js";
import { minimizeWithMmff } from "./tasks.js";

const FORCEFIELDS = {
  "best available": "best available",
  MMFF94: "MMFF94 -- MMFF94 force field",
  MMFF94s: "MMFF94s -- MMFF94s force field for minimization",
  GAFF: "GAFF -- General Amber Force Field",
  Ghemical: "Ghemical -- Ghemical force field",
  UFF: "UFF -- Universal Force Field",
} as const;

const parameters = {
  forcefield: choice(FORCEFIELDS, {
    help: "The best available is MMFF94s. GAFF, Ghemical and UFF are not in this version.",
  }),
  calculation: choice(["optimization", "single-point energy"], { help: "Whether the atoms move." }),
  maxSteps: integer({
    key: "n_steps",
    default: 1000,
    min: 1,
    when: { calculation: ["optimization"] },
    label: "Most steps",
    help: "The most steps that the optimisation takes.",
  }),
  ...structureParameters({
    systemName: "keep current name",
    configurationName: "optimized with {forcefield}",
  }),
};

function available(name: keyof typeof FORCEFIELDS): "MMFF94" | "MMFF94s" | undefined {
  if (name === "best available") return "MMFF94s";
  return name === "MMFF94" || name === "MMFF94s" ? name : undefined;
}

const lacking = (name: string): string =>
  `this version does not have the ${name} forcefield. Choose MMFF94s or MMFF94, or use the xTB step for elements that they lack`;

/** Ends the name of the configuration just stored with a mark if it is no minimum, and removes an earlier mark if it is. */
function markConvergence(context: StepContext, structure: Structure, converged: boolean): void {
  const current = context.current.configurationName;
  const plain = current.replace(/ ?\(unconverged\)$/, "");
  const configurationName = converged ? plain : `${plain} (unconverged)`.trim();
  if (configurationName !== current)
    context.place(structure, { handling: "overwrite", configurationName, keepProperties: true });
}

/** Minimises the current molecule with MMFF94s or MMFF94, or gives its energy: `quickMin({ forcefield: "MMFF94" })`. */
export const quickMin = defineStep({
  name: "QuickMin",
  group: "Simulations",
  description: "Minimises a molecule with the MMFF94s or MMFF94 forcefield, or gives its energy.",
  python: {
    step: "quickmin_step.quickmin.QuickMin",
    parameters: "quickmin_step.quickmin_parameters.QuickMinParameters",
  },
  parameters,
  results: quickMinResults,

  check(checker, { forcefield, calculation, structure }) {
    checker.usesStructure();
    if (calculation !== "single-point energy" && structure !== "discard") checker.makesStructure();
    if (forcefield && !available(forcefield)) checker.problem(lacking(forcefield), "forcefield");
  },

  async run(context, { forcefield: asked, calculation, maxSteps, ...placement }) {
    const forcefield = available(asked);
    if (!forcefield) throw new Error(lacking(asked));
    const start = context.structure();
    const optimizes = calculation === "optimization";
    const { structure, energy, gradients, steps, converged } = await context.compute(minimizeWithMmff, {
      structure: start,
      forcefield,
      maxSteps: optimizes ? maxSteps : 0,
    });
    context.cite(...MMFF_CITATIONS[forcefield]);
    const point = {
      energy,
      gradients: Array.from(start.atomicNumbers, (_, atom) => [
        ...gradients.subarray(3 * atom, 3 * atom + 3),
      ]),
      forcefield,
      model: forcefield,
    };
    const stated = `The ${forcefield} energy is ${energy.toFixed(3)} kJ/mol`;
    if (!optimizes) {
      context.print(`${stated}.`);
      return { model: forcefield, results: point };
    }

    const taken = counted(steps, "step");
    if (!converged) {
      const advice = steps < maxSteps ? "Check the starting structure" : "Raise n_steps";
      context.warn(
        `the optimisation did not converge in ${taken}, so its energy is not that of a minimum. ${advice}`,
      );
    }
    const named = (rule: string): string => rule.replaceAll("{forcefield}", forcefield);
    await placeNamed(
      context,
      structure,
      {
        structure: placement.structure,
        systemName: named(placement.systemName),
        configurationName: named(placement.configurationName),
      },
      { keepProperties: true },
    );
    const discarded = placement.structure === "discard";
    if (!discarded) markConvergence(context, structure, converged);
    const [heavy, all] = [displacement(start, structure, false), displacement(start, structure, true)];
    context.print(
      `${stated} after ${taken}${converged ? "" : ", not converged"}. The RMSD from the start is ${heavy.rmsd.toFixed(3)} Å, ` +
        `or ${all.rmsd.toFixed(3)} Å with hydrogens.${discarded ? " The structure is discarded." : ""}`,
    );
    return {
      model: forcefield,
      properties: !discarded,
      results: {
        ...point,
        "n steps": steps,
        converged,
        RMSD: heavy.rmsd,
        "displaced atom": heavy.atom,
        "maximum displacement": heavy.maximum,
        "RMSD with H": all.rmsd,
        "displaced atom with H": all.atom,
        "maximum displacement with H": all.maximum,
      },
    };
  },
});

// What a sub-step of xTB in another package builds on.
import type { Structure } from "@seamm-ts/molsystem";
import type { Checker, Program, StepContext, Values } from "@seamm-ts/seamm-core";
import { Calculation, checkSettings } from "./calculation.js";
import type { XtbOutput } from "./output.js";
import { modelParameters } from "./parameters.js";
import { xtbProgram } from "./program.js";
import type { XtbResults } from "./standalone.js";

/** The parameters that every xTB calculation has: the method, charge, multiplicity, accuracy, solvent and extra keywords. */
export const xtbParameters = modelParameters;

/** The values of `xtbParameters`. */
export type XtbSettings = Values<typeof xtbParameters>;

/** Spread into a definition that has `xtbParameters`, this makes it a sub-step of xTB, and checks those. */
export const xtbSubStep: {
  readonly namespace: string;
  readonly group: string;
  readonly programs: readonly Program[];
  // Spelt out, since from a Partial the compiler would infer that the step has no other parameters.
  readonly check: (
    checker: Checker,
    settings: { [Key in keyof XtbSettings]?: XtbSettings[Key] },
  ) => Promise<void>;
} = {
  namespace: "org.molssi.seamm.xtb",
  group: "Calculations",
  programs: [xtbProgram],
  check: checkSettings,
};

/** One run of xtb at a fixed geometry. */
export interface XtbSinglePoint {
  /** In Å. The default is the molecule's. */
  readonly coordinates?: Float64Array;
  /** More of xtb's files to read back as text, such as `wbo`. It is an error if one is missing. */
  readonly outputs?: readonly string[];
  /** Each run of a step needs a folder of its own, under the step's. The default is the step's. */
  readonly folder?: string;
}

/** Runs of xtb on the current molecule, all with one method, charge and solvent. */
export interface XtbCalculation {
  /** The current structure, with the charge and multiplicity that are calculated. */
  readonly molecule: Structure;
  /** The results that Energy gives, in its units, with what xtb wrote. It rejects with the cause of any failure. */
  singlePoint(options?: XtbSinglePoint): Promise<XtbResults & XtbOutput>;
}

/**
 * Checks the settings against the current structure, and reports and cites them. It warns if their charge or multiplicity is
 * not the configuration's, unless `otherState` says that the step means to calculate another, as for an ionisation energy.
 */
export async function prepareXtb(
  context: StepContext,
  settings: XtbSettings,
  { otherState = false }: { readonly otherState?: boolean } = {},
): Promise<XtbCalculation> {
  const calculation = await Calculation.start(context, settings);
  if (!otherState) calculation.warnOfOtherState();
  const { molecule } = calculation;
  return {
    molecule,
    async singlePoint({ coordinates = molecule.coordinates, outputs = [], folder = "" } = {}) {
      const { length } = molecule.coordinates;
      if (coordinates.length !== length || !coordinates.every(Number.isFinite))
        throw new RangeError(`the molecule needs ${length} finite coordinates`);
      const read = (output: XtbOutput): XtbResults & XtbOutput => {
        const missing = outputs.filter((name) => !Object.hasOwn(output.files, name));
        if (missing.length > 0)
          throw new Error(`xtb wrote no ${missing.join(" or ")} with ${settings.method}`);
        return { ...calculation.readPoint(output), ...output };
      };
      return calculation.run({ ...molecule, coordinates }, { kind: "point" }, folder, read, outputs);
    },
  };
}

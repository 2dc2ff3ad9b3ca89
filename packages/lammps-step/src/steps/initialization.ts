import { choice, defineStep, flag, integer, number, quantity, type Values } from "@seamm-ts/seamm-core";
import { checking, enforce, type Rules, subStep } from "../definitions.js";
import { sessionOf } from "../session.js";

const AUTOMATIC = { kspace: ["automatic"] };
const REACTIVE = "Only for ReaxFF, which this version does not run.";

const parameters = {
  cutoff: quantity(10, "Å", {
    above: 0,
    max: 1000,
    group: "Nonbonded terms",
    help: "For van der Waals and real-space Coulomb terms.",
  }),
  kspace: choice(
    {
      automatic: "automatic",
      none: "none",
      ewald: "Ewald summation method",
      pppm: "PPPM (Particle-particle particle-mesh) method",
      "pppm/cg": "PPPM method for few charged atoms",
      "pppm/stagger": "PPPM method with a staggered mesh",
      "pppm/disp": "PPPM method including dispersion terms",
      msm: "MSM (Multilevel summation method)",
      "msm/cg": "MSM method for few charged atoms",
    },
    { key: "kspace_method", label: "k-space method", help: "How the Coulomb sum beyond the cutoff is done." },
  ),
  accuracy: number({
    key: "kspace_accuracy",
    default: 1e-5,
    above: 0,
    max: 0.1,
    when: { kspace: { not: ["none"] } },
    label: "k-space accuracy",
    help: "The relative accuracy of the k-space forces.",
  }),
  smallq: number({
    key: "kspace_smallq",
    default: 1e-5,
    min: 0,
    label: "Smallest charge",
    help: "A smaller charge counts as none.",
  }),
  chargedFractionCutoff: number({
    key: "charged_atom_fraction_cutoff",
    default: 0.1,
    min: 0,
    when: AUTOMATIC,
    label: "Charged fraction",
    help: "Below this fraction of charged atoms, a method for few charges is used.",
  }),
  ewaldAtomCutoff: integer({
    key: "ewald_atom_cutoff",
    default: 1000,
    min: 0,
    when: AUTOMATIC,
    label: "Most atoms for Ewald",
    help: "A cell with fewer atoms uses Ewald's sum, and a larger one PPPM.",
  }),
  msmAtomCutoff: integer({
    key: "msm_atom_cutoff",
    default: 5000,
    min: 0,
    when: AUTOMATIC,
    label: "Fewest atoms for MSM",
    help: "A molecule with more atoms uses MSM.",
  }),
  shift: flag({
    key: "shift_nonbond",
    label: "Shift at the cutoff",
    help: "Whether van der Waals terms are shifted to zero at the cutoff.",
  }),
  tail: flag({
    key: "tail_correction",
    default: true,
    when: { shift: [false] },
    help: "Whether a cell gets the van der Waals energy and pressure from beyond the cutoff.",
  }),
  rigidWaters: flag({
    key: "rigid_waters",
    default: true,
    group: "Constraints",
    help: "Whether water is rigid in dynamics.",
  }),
  fixedBonds: choice(["none", "all", "CH"], {
    key: "fix_XH_bond_lengths",
    label: "Fixed X-H bonds",
    help: "Which bonds to hydrogen keep their length in dynamics.",
  }),
  atomicCharges: choice(
    [
      "default for forcefield",
      "no charges",
      "charge equilibration (QEq), older reaxff implementation",
      "charge equilibration (QEq) with point charges",
      "charge equilibration (QEq) with shielded charges",
      "charge equilibration with atom-condensed Kohn–Sham DFT (ACKS2)",
      "charge transfer with polarization current equilibration (QTPIE)",
    ],
    { key: "atomic charges", group: "Charges", help: REACTIVE },
  ),
  qeqConvergence: number({ key: "qeq convergence", default: 1e-6, label: "QEq convergence", help: REACTIVE }),
  qeqIterations: integer({ key: "qeq iterations", default: 100, label: "QEq iterations", help: REACTIVE }),
};

const rules: Rules<Values<typeof parameters>> = (values) => [
  values.kspace === "pppm/disp" && {
    parameter: "kspace_method",
    message: "PPPM for dispersion is not supported. Use PPPM with the tail correction",
  },
  ...(["atomicCharges", "qeqConvergence", "qeqIterations"] as const).map((name) => {
    const { key = name, default: usual } = parameters[name].description;
    const message = `this is for ReaxFF, which this version does not run. Leave it at "${usual}"`;
    return (values[name] ?? usual) !== usual && { parameter: key, message };
  }),
];

/** Chooses the cutoff, the Coulomb sum and the constraints, for the sub-steps after it. */
export const initialization = defineStep({
  ...subStep("Initialization", "initialization"),
  description: "Chooses the cutoff, the Coulomb sum and the constraints.",
  parameters,
  check: checking(rules),
  run(context, values) {
    enforce(rules, values);
    const {
      rigidWaters,
      fixedBonds,
      kspace,
      atomicCharges: _,
      qeqConvergence: __,
      qeqIterations: ___,
      ...options
    } = values;
    sessionOf(context).setup = {
      options: { ...options, kspace: kspace === "pppm/disp" ? undefined : kspace },
      rigidWaters,
      fixedBonds,
    };
    const tail = options.shift
      ? "shifted to zero"
      : options.tail
        ? "with a tail correction in a cell"
        : "with no tail correction";
    context.print(`The cutoff is ${options.cutoff} Å, ${tail}. The k-space method is ${kspace}.`);
  },
});

// The readers of control files and their lists, for scripts/fuzz.ts.
import { doesNotMatch, match } from "node:assert";
import { ACCIDENT, type FuzzTarget } from "../../../scripts/fuzz.js";
import { readInputs } from "../src/inputs.js";
import { type Definition, Variable } from "../src/variable.js";

const variable = (name: string, type: Definition["type"], nargs: Definition["nargs"] = "a single value") =>
  new Variable(name, { optional: true, type, nargs, overwrite: false, default: "", choices: [], help: "" });

const variables = [
  variable("T", "float"),
  variable("n", "int"),
  variable("verbose", "bool"),
  variable("title", "str"),
  variable("pressures", "float", "one or more values"),
  variable("ions", "str", "zero or more values"),
];

/** The values and problems of a control file named run.txt. */
export const readControl = (text: string): ReturnType<typeof readInputs> =>
  readInputs(variables, {
    args: [],
    environment: {},
    variables: new Map(),
    files: [{ path: "run.txt", text, explicit: true }],
  });

export const targets: Record<string, FuzzTarget> = {
  control: {
    samples: [
      '[SEAMM]\nT = 350 # K\n--n 12\nverbose\ntitle: "a # b"\npressures = [1.0,\n  2.0, 5]\nions = ["[Na+]", C=O]\n',
      "ions = \"[a, 'b']\"\npressures 1, 2 3\n",
    ],
    read(text) {
      for (const problem of readControl(text).problems) {
        match(problem, /run\.txt, line \d/);
        doesNotMatch(problem, ACCIDENT);
      }
    },
  },
};

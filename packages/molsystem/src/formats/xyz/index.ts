import type { Format } from "../format.js";
import { readXyz } from "./read.js";
import { writeXyz } from "./write.js";

const IN_THE_COMMENT = ["several structures", "cell", "stated group", "charge", "multiplicity"] as const;

export const xyz: Format = {
  name: "xyz",
  description: "XYZ",
  extensions: ["xyz"],
  detect: (start) =>
    /^\s*\d+[ \t]*\n.*\n\s*\w+([ \t]+[-+.\w]+){3}/.test(start) || /^\s*\d+[ \t]*\n.*Properties=/.test(start),
  read: readXyz,
  write: (structures, context) => writeXyz(structures, context, false),
  holds: IN_THE_COMMENT,
};

export const extxyz: Format = {
  name: "extxyz",
  description: "Extended XYZ, as ASE writes it",
  extensions: ["extxyz"],
  read: readXyz,
  write: (structures, context) => writeXyz(structures, context, true),
  holds: [...IN_THE_COMMENT, "velocities", "gradients", "properties", "attributes"],
};

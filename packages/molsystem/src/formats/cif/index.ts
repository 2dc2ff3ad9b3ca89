import type { Format } from "../format.js";
import { crystalWriter } from "./crystal-write.js";
import { looksLikeCif, readCif } from "./read.js";

export const cif: Format = {
  name: "cif",
  description: "Crystallographic Information File",
  extensions: ["cif"],
  detect: looksLikeCif,
  read: readCif,
  ...crystalWriter,
};

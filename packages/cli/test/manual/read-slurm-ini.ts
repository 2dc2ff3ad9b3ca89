// Reads slurm.ini as the executor does, with no cluster to ask. It throws for any fault.
import { readFileSync } from "node:fs";
import { SlurmSettings } from "../../../seamm-core/src/node/slurm/settings.js";

new SlurmSettings(readFileSync("slurm.ini", "utf8"), "slurm.ini");

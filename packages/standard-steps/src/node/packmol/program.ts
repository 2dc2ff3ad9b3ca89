import type { Program } from "@seamm-ts/seamm-core";

export const PACKMOL: Program = {
  name: "packmol",
  commands: ["packmol"],
  // It has no option for its version, but prints it before it finds that its input is empty.
  version: { args: [], pattern: /Version\s+(\d[\w.]*)/ },
  packages: { apt: "packmol", conda: "packmol", brew: "packmol" },
};

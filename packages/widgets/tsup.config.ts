import { readdirSync } from "node:fs";
import { library } from "../../scripts/tsup.js";

// Each file in elements/ registers one tag, and can be imported alone.
const elements = readdirSync(new URL("src/elements", import.meta.url)).map((file) => [
  `elements/${file.replace(/\.ts$/, "")}`,
  `src/elements/${file}`,
]);

export default library({
  index: "src/index.ts",
  theme: "src/shared/theme.ts",
  ...Object.fromEntries(elements),
});

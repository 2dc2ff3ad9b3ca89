import { library } from "../../scripts/tsup.js";

export default library({ index: "src/index.ts", kernels: "src/kernels/index.ts", node: "src/node/index.ts" });

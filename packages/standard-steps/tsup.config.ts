import { library } from "../../scripts/tsup.js";

export default library({ index: "src/index.ts", node: "src/node/index.ts", tasks: "src/tasks.ts" });

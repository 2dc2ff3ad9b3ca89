import { library } from "../../scripts/tsup.js";

export default library({ seamm: "src/seamm.ts", run_flowchart: "src/run-flowchart.ts" });

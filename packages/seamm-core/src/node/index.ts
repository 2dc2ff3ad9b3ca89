export { discoverSteps } from "./discover.js";
export { loadFlowchart, saveFlowchart } from "./flow-file.js";
export { installProgram } from "./install.js";
export { type ItemFailure, type Job, JobError } from "./job.js";
export { LocalExecutor, type LocalExecutorOptions } from "./local-executor.js";
export { type CheckOptions, checkFlowchart, describeCommandLine } from "./prepare.js";
export type { Activity } from "./progress.js";
export { type RunOptions, run } from "./run.js";
export { readSite, type Site, type SiteOptions } from "./settings.js";

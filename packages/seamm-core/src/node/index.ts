export { discoverSteps } from "./discover.js";
export { installProgram } from "./executor/install.js";
export { LocalExecutor, type LocalExecutorOptions } from "./executor/local-executor.js";
export { parseDuration } from "./executor/time-limit.js";
export { loadFlowchart, saveFlowchart } from "./flow-file.js";
export { isJobRunning } from "./folder/lock.js";
export { type ItemFailure, type Job, JobError } from "./runner/job.js";
export {
  type CheckOptions,
  checkFlowchart,
  describeCommandLine,
  describeFlowchart,
} from "./runner/prepare.js";
export type { Activity } from "./runner/progress.js";
export { type RunOptions, run } from "./runner/run.js";
export { readSite, type Site, type SiteOptions } from "./settings.js";

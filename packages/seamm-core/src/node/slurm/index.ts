export { SlurmExecutor, type SlurmExecutorOptions } from "./executor.js";

// A kit for testing steps, with any test runner.
export { loadPlugin } from "./load-plugin.js";
export { checkStep, runStep, type StepRun, type StepTest } from "./run-step.js";

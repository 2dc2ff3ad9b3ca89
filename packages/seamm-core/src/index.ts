export { FlowchartError, InputError, messageOf, type Problem } from "./errors.js";
export { type Expression, ExpressionError, isExpression, parseExpression } from "./expression/index.js";
export { digestFlowchart } from "./flowchart/digest.js";
export { type Edge, Flowchart, type Metadata, type Stage } from "./flowchart/flowchart.js";
export { migrateFlowchart } from "./flowchart/migrate.js";
export { Node, type NodeId, type NodeOptions } from "./flowchart/node.js";
export { parseFlowchart } from "./flowchart/read.js";
export { stringifyFlowchart } from "./flowchart/write.js";
export { type IniEntry, iniSection, parseIni } from "./ini.js";
export type { Citation } from "./job/citations.js";
export { alignColumns, counted } from "./job/report.js";
export { type Cell, type ColumnType, Table, type TableColumn } from "./job/table.js";
export { dictionary, list, onlyWhen, record } from "./parameters/collections.js";
export type {
  Condition,
  ExpressionText,
  Field,
  FieldDescription,
  FieldOptions,
  Fields,
  InputOf,
  Inputs,
  OutputOf,
  Reading,
  Schema,
  Stored,
  Values,
} from "./parameters/field.js";
export { Parameters } from "./parameters/parameters.js";
export {
  anyValue,
  choice,
  flag,
  integer,
  number,
  optional,
  type QuantityInput,
  quantity,
  text,
} from "./parameters/scalars.js";
export { describeRegistry, type InstalledStep } from "./steps/catalogue.js";
export type { CommandLine, Invocation, JobInput, SettingsFile } from "./steps/command-line.js";
export type {
  Checker,
  Current,
  ErrorPolicy,
  Item,
  JobState,
  Placement,
  StepContext,
  StructureHandling,
  Task,
  Variables,
} from "./steps/context.js";
export type { Call, CallResult, Executor, Installation, Program } from "./steps/executor.js";
export {
  type DrivenRun,
  type FluxFiles,
  HEAT_TRANSPORT,
  type HeatDrive,
  type HeatTransportRequest,
} from "./steps/heat-transport.js";
export { Registry, type RegistryEntry } from "./steps/registry.js";
export type { ResultDefinition, ResultDefinitions, ResultTarget, ResultValue } from "./steps/results.js";
export {
  createNode,
  defineStep,
  describeStep,
  MAIN_NAMESPACE,
  type Migration,
  type Outcome,
  type ParentStep,
  type Step,
  type StepDefinition,
  type StepDescription,
  type StepInputs,
} from "./steps/step.js";
export { didYouMean, unknownWord } from "./suggest.js";
export { parseJson } from "./values/json.js";
export { parseBoolean, parseFloatText, parseInteger, repr, str } from "./values/text.js";
export {
  type Dictionary,
  isDictionary,
  isList,
  type Plain,
  Tuple,
  toPlain,
  toValue,
  type Value,
} from "./values/value.js";
export { quoteWord, splitWords } from "./values/words.js";

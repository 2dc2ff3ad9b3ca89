import { anyValue, choice, flag, number, onlyWhen, text, type Values } from "@seamm-ts/seamm-core";

export const loopParameters = {
  type: choice(
    { range: "For", each: "Foreach", rows: "For rows in table", systems: "For systems in the database" },
    { label: "Loop", help: "What to loop over." },
  ),
  variable: text({
    default: "i",
    when: { type: ["range", "each"] },
    help: "The variable that takes each value.",
  }),
  ...onlyWhen(
    { type: ["range"] },
    {
      start: number({ default: 1, help: "The first value." }),
      end: number({ default: 10, help: "The last value, which is included." }),
      step: number({ default: 1, help: "The difference between values. It may be negative." }),
    },
  ),
  values: anyValue({ when: { type: ["each"] }, help: "A list, or words with shell quoting." }),
  ...onlyWhen(
    { type: ["rows"] },
    {
      table: text({ default: "table1", editor: "table", help: "The table." }),
      where: choice(
        { all: "Use all rows", column: "Select rows where column" },
        { label: "Rows", help: "Which rows to use." },
      ),
      ...onlyWhen(
        { where: ["column"] },
        {
          column: text({ key: "query-column", label: "Column", help: "The column to test." }),
          operator: choice(
            [
              "==",
              "!=",
              ">",
              ">=",
              "<",
              "<=",
              "between",
              "contains",
              "does not contain",
              "contains regexp",
              "does not contain regexp",
              "is empty",
              "is not empty",
            ],
            { key: "query-op", label: "Test", help: "The test." },
          ),
          value: text({
            key: "query-value",
            when: { operator: { not: ["is empty", "is not empty"] } },
            label: "Value",
            help: "What to compare with.",
          }),
          secondValue: text({
            key: "query-value2",
            when: { operator: ["between"] },
            label: "Second value",
            help: "The other end of the range, which is included.",
          }),
        },
      ),
      asVariables: flag({
        key: "as variables",
        default: true,
        label: "Columns as variables",
        help: "Whether each column becomes a variable, besides _row.",
      }),
    },
  ),
  ...onlyWhen(
    { type: ["systems"] },
    {
      whereSystemName: choice(["is anything", "is", "matches", "regexp"], {
        key: "where system name",
        label: "Systems whose name",
        help: "Which systems to use.",
      }),
      systemName: text({
        key: "system name",
        when: { whereSystemName: { not: ["is anything"] } },
        help: "A name, glob or regular expression.",
      }),
      configurations: choice(["last", "first", "all", "name is", "name matches", "name regexp"], {
        key: "default configuration",
        label: "Configurations",
        help: "Which configurations of each system to use.",
      }),
      configurationName: text({
        key: "configuration name",
        when: { configurations: ["name is", "name matches", "name regexp"] },
        help: "A name, glob or regular expression.",
      }),
      folders: choice(["loop iteration", "system name", "configuration name"], {
        key: "directory name",
        label: "Folder names",
        help: "What the iterations' folders are called.",
      }),
    },
  ),
  errors: choice(
    { continue: "continue to next iteration", exit: "exit the loop", stop: "stop the job" },
    { label: "If an iteration fails", help: "What to do when an iteration fails." },
  ),
};

export type LoopSettings = Values<typeof loopParameters>;

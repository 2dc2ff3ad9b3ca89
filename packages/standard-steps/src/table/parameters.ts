import { anyValue, choice, integer, list, record, text, type Values } from "@seamm-ts/seamm-core";

const column = record({
  name: text({ help: "The column's name." }),
  type: choice(["string", "boolean", "integer", "float"], { help: "The type of a new column." }),
  default: anyValue({ help: "What a new column holds until it is given a value." }),
  value: anyValue({ help: "Its value in the row that is appended." }),
});

export const tableParameters = {
  method: choice(
    {
      create: "Create",
      read: "Read",
      save: "Save",
      saveAs: "Save as",
      print: "Print",
      printRow: "Print the current row of",
      appendRow: "Append a row to",
      nextRow: "Go to the next row of",
      addColumns: "Add columns to",
      set: "Set element of",
      get: "Get element of",
    },
    { label: "Operation", help: "What to do with the table." },
  ),
  name: text({ key: "table name", default: "table1", editor: "table", help: "The table's name." }),
  columns: list(column, {
    when: { method: ["create", "appendRow", "addColumns"] },
    group: "Details",
    help: "The columns, or their values.",
  }),
  filename: text({ when: { method: ["read", "saveAs"] }, label: "File", help: "The file." }),
  fileType: choice(["from extension", ".csv", ".json", ".xlsx", ".txt"], {
    key: "file type",
    when: { method: ["read", "saveAs"] },
    help: "The file's format.",
  }),
  frequency: integer({
    default: 1,
    min: 1,
    when: { method: ["save", "saveAs"] },
    label: "Save every",
    help: "In a loop, save on every Nth call.",
  }),
  indexColumn: text({
    key: "index column",
    default: "--none--",
    words: ["--none--"],
    when: { method: ["create", "read"] },
    help: "The column whose values name the rows.",
  }),
  row: text({
    default: "current",
    words: ["current"],
    when: { method: ["set", "get"] },
    help: "The element's row: current, its value in the index column, or its number from 0.",
  }),
  column: text({
    default: "current",
    words: ["current"],
    when: { method: ["set", "get"] },
    help: "The element's column: its name, or its number from 0.",
  }),
  value: anyValue({ when: { method: ["set"] }, help: "The element's new value." }),
  variable: text({
    key: "variable name",
    when: { method: ["get"] },
    help: "The variable that gets the element.",
  }),
};

export type TableSettings = Values<typeof tableParameters>;

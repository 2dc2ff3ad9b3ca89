export { type Editor, type EditorOptions, startEditor } from "./editor.js";

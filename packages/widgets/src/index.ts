export { LabeledCombobox } from "./elements/labeled-combobox.js";
export { LabeledEntry } from "./elements/labeled-entry.js";
export { UnitCombobox } from "./elements/unit-combobox.js";
export { UnitEntry } from "./elements/unit-entry.js";
export { Control } from "./shared/control.js";
export { register } from "./shared/register.js";
export { theme } from "./shared/theme.js";

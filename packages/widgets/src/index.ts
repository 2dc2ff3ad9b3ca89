export { Control } from "./shared/control.js";
export { register } from "./shared/register.js";
export { theme } from "./shared/theme.js";

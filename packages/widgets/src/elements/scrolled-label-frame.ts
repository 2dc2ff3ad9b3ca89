import { ScrolledLabelFrame } from "../containers/scrolled-label-frame.js";
import { register } from "../shared/register.js";

register("seamm-scrolled-label-frame", ScrolledLabelFrame);

export { ScrolledLabelFrame };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-scrolled-label-frame": ScrolledLabelFrame;
  }
}

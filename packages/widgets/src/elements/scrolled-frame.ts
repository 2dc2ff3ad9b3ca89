import { ScrolledFrame } from "../containers/scrolled-frame.js";
import { register } from "../shared/register.js";

register("seamm-scrolled-frame", ScrolledFrame);

export { ScrolledFrame };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-scrolled-frame": ScrolledFrame;
  }
}

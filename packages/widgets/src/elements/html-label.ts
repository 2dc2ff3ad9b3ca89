import { HtmlLabel } from "../containers/html-label.js";
import { register } from "../shared/register.js";

register("seamm-html-label", HtmlLabel);

export { HtmlLabel };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-html-label": HtmlLabel;
  }
}

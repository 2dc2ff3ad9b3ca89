import { HtmlText } from "../containers/html-text.js";
import { register } from "../shared/register.js";

register("seamm-html-text", HtmlText);

export { HtmlText };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-html-text": HtmlText;
  }
}

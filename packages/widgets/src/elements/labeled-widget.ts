import { LabeledWidget } from "../fields/labeled-widget.js";
import { register } from "../shared/register.js";

register("seamm-labeled-widget", LabeledWidget);

export { LabeledWidget };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-labeled-widget": LabeledWidget;
  }
}

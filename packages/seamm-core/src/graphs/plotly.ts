import licence from "plotly.js-basic-dist-min/LICENSE?raw";
import source from "plotly.js-basic-dist-min/plotly-basic.min.js?raw";

/** The text of Plotly's script, under its licence. It is over a megabyte: import this module only when it is needed. */
export const PLOTLY: string = `/*\n${licence}*/\n${source}`;

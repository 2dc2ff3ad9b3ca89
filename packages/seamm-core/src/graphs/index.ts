export { type PlotlyFigure, plotlyFigure } from "./figure.js";
export type { Axis, Graph, Line } from "./graph.js";
export { type GraphPage, saveGraphs } from "./save.js";

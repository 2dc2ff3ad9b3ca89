declare module "plotly.js-basic-dist-min" {
  const Plotly: {
    react(element: HTMLElement, data: readonly object[], layout: object, config: object): Promise<unknown>;
    relayout(element: HTMLElement, changes: object): Promise<unknown>;
    purge(element: HTMLElement): void;
  };
  export default Plotly;
}

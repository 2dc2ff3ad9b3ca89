import { escapeText } from "./figure.js";

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

const STYLE = `
:root { color-scheme: light dark; --page: #f4f5f7; --card: #ffffff; --text: #1c2128; --muted: #535c68; --rule: #e1e4e9; }
@media (prefers-color-scheme: dark) {
  :root { --page: #101318; --card: #1a1f26; --text: #e6e9ee; --muted: #a3acb9; --rule: #323a45; }
}
body { max-width: 110rem; margin: 0 auto; padding: clamp(0.75rem, 3vw, 2rem); background: var(--page); color: var(--text);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0 0 0.5rem; font-size: 1.6rem; line-height: 1.25; }
h2 { margin: 0; padding: 0.9rem 1.1rem 0; font-size: 1.05rem; }
p { max-width: 60rem; margin: 0.3rem 0; color: var(--muted); white-space: pre-line; }
main { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 32rem), 1fr)); gap: 1rem; margin: 1.25rem 0; }
section { min-width: 0; overflow: hidden; border: 1px solid var(--rule); border-radius: 0.6rem; background: var(--card);
  break-inside: avoid; }
.plot { height: 24rem; }
section:only-child .plot { height: max(24rem, 65vh); }
footer { color: var(--muted); font-size: 0.85rem; }
`;

const SCRIPT = `
const config = { responsive: true, displaylogo: false, showSendToCloud: false, modeBarButtonsToRemove: ["select2d", "lasso2d"] };
const plots = [...document.querySelectorAll(".plot")];
function theme() {
  const style = getComputedStyle(document.documentElement);
  const [card, text, muted, rule] = ["card", "text", "muted", "rule"].map((name) => style.getPropertyValue("--" + name).trim());
  const axis = { gridcolor: rule, linecolor: muted, tickcolor: muted, showline: true, ticks: "outside" };
  return { layout: {
    paper_bgcolor: card, plot_bgcolor: card, xaxis: axis, yaxis: axis,
    font: { color: text, family: "system-ui, sans-serif", size: 13 },
    modebar: { orientation: "v", bgcolor: card, color: muted, activecolor: text },
    margin: { l: 64, r: 24, t: 30, b: 56 },
    legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom" },
  } };
}
async function draw() {
  for (const plot of plots) {
    const { data, layout } = JSON.parse(plot.nextElementSibling.textContent);
    await Plotly.newPlot(plot, data, { ...layout, title: { text: "" }, template: theme() }, config);
    // The first graphs show while the rest are drawn.
    await new Promise((resolve) => setTimeout(resolve));
  }
}
const drawn = draw();
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", async () => {
  await drawn;
  for (const plot of plots) Plotly.relayout(plot, { template: theme() });
});
`;

/** A page that needs no other file. Each card has a title and the JSON of its figure, and `plotly` is Plotly's script. */
export function renderPage(
  title: string,
  notes: readonly string[],
  cards: readonly { readonly title: string; readonly json: string }[],
  plotly: string,
): string {
  const sections = cards.map(
    (
      card,
    ) => `<section><h2>${escapeText(card.title)}</h2><div class="plot"></div><script type="application/json">
${card.json.replaceAll("<", "\\u003c")}
</script></section>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeText(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${escapeText(title)}</h1>
${notes.map((note) => `<p>${escapeText(note)}</p>`).join("\n")}
<noscript><p>The graphs need JavaScript.</p></noscript>
</header>
<main>
${sections.join("\n")}
</main>
<footer>Drag to zoom, and double-click to zoom out. Click an entry in a legend to show or hide it.</footer>
<script>${plotly}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

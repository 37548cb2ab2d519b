/** The component that shows one Plotly figure. New data changes the plot in place. */

import { html } from "../dom.js";
import { loadLibrary } from "../libraries.js";

/** @param {string} url @returns {Promise<any>} The library. */
async function loadPlotly(url) {
  // Plotly measures each text once, so the maths fonts must be there before it does.
  const fonts = ["roman", "italic"].map((face) => document.fonts.load(`1em spartite-${face}`));
  const [library] = await Promise.all([loadLibrary("Plotly", url), Promise.allSettled(fonts)]);
  return library;
}

/** Plotly writes its rules into the page's head, where a shadow root does not see them.
 * @returns {CSSStyleSheet} */
function plotlyStyles() {
  const sheet = new CSSStyleSheet();
  const rules = document.getElementById("plotly.js-style-global").sheet.cssRules;
  sheet.replaceSync([...rules].map((rule) => rule.cssText).join("\n"));
  return sheet;
}

/**
 * @param {any} Plotly
 * @param {any} root
 */
function listen(Plotly, root) {
  const { plot } = root;
  const pickOf = (event) => event.points.find((point) => point.customdata?.length)?.customdata;
  plot.on("plotly_click", (event) => pickOf(event) && root.report("picked", pickOf(event)));
  plot.on("plotly_hover", (event) => plot.classList.toggle("pickable", Boolean(pickOf(event))));
  plot.on("plotly_unhover", () => plot.classList.remove("pickable"));
  root.observer = new ResizeObserver(() => {
    const { width, height } = plot._fullLayout;
    const change = Math.abs(plot.offsetWidth - width) + Math.abs(plot.offsetHeight - height);
    if (plot.offsetWidth && change > 2) Plotly.Plots.resize(plot);
  });
  root.observer.observe(plot);
}

/** @param {{data: any, parentElement: any, setTriggerValue: Function}} component */
export default async function showChart({ data, parentElement: root, setTriggerValue }) {
  root.plot ??= root.appendChild(html("div", { class: "chart", role: "img" }));
  root.plot.ariaLabel = data.description;
  root.plot.style.height = data.height;
  root.report = setTriggerValue;
  root.latest = data;
  const Plotly = await loadPlotly(data.script);
  if (!root.isStyled) {
    root.adoptedStyleSheets.push(plotlyStyles());
    root.isStyled = true;
  }
  if (root.latest === data && root.plot.isConnected) {
    const scheme = getComputedStyle(root.plot).colorScheme === "dark" ? "dark" : "light";
    const config = { displayModeBar: false, scrollZoom: false, showTips: false };
    await Plotly.react(root.plot, { ...data[scheme], config });
    if (!root.observer) listen(Plotly, root);
  }
  // A browser allows few WebGL contexts, so a chart that leaves must give its own back.
  return () => {
    root.observer?.disconnect();
    Plotly.purge(root.plot);
  };
}

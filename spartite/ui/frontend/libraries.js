/** Loads each library once: pyvis's copy of vis-network, and Plotly. */

import { html } from "./dom.js";

const FAILURES = { vis: "Could not load vis-network.", Plotly: "Could not load Plotly. Reload the page." };

/** @type {Record<string, Promise<any>>} */
const loading = {};

/** @param {keyof FAILURES} name The global that it defines. @param {string} src @returns {Promise<any>} */
export function loadLibrary(name, src) {
  return (loading[name] ??= new Promise((resolve, reject) => {
    const onerror = () => {
      delete loading[name];
      reject(new Error(FAILURES[name]));
    };
    document.head.append(html("script", { src, onerror, onload: () => resolve(globalThis[name]) }));
  }));
}

/**
 * The one script that Streamlit is given. It hands every call on to a module's default export.
 * All modules and style sheets come in one request: one by one, they delay the first picture.
 */

const IMPORT = /^((?:import|export)\s[^;"]*)"(\.[^"]+)";/gm;

/** @type {Promise<Record<string, string>> | undefined} By path within frontend/. */
let fetched;
/** @type {Record<string, string>} One for the tab, or modules that keep state would exist twice. */
const urls = (globalThis.spartiteModules ??= {});

async function fetchSources() {
  const response = await fetch(new URL("frontend.json", document.baseURI)).catch(() => null);
  if (!response?.ok) throw new Error("Could not load the app's scripts. Reload the page.");
  return response.json();
}

/**
 * A module's URL is made from those of its imports, so imports must not form a cycle.
 * @param {string} path @param {Record<string, string>} sources @returns {string}
 */
function urlOf(path, sources) {
  if (!urls[path]) {
    const resolved = (/** @type {string} */ relative) => new URL(relative, `file:///${path}`).pathname.slice(1);
    const source = sources[path].replace(IMPORT, (_, start, relative) => `${start}"${urlOf(resolved(relative), sources)}";`);
    urls[path] = URL.createObjectURL(new Blob([source, `\n//# sourceURL=${path}`], { type: "text/javascript" }));
  }
  return urls[path];
}

/** @param {ShadowRoot} root @param {string} module @param {string[]} css */
async function prepare(root, module, css) {
  const sources = await (fetched ??= fetchSources());
  root.append(...css.map((path) => Object.assign(document.createElement("style"), { textContent: sources[path] })));
  return import(urlOf(module, sources));
}

/** @param {{data: any, parentElement: ShadowRoot & {loaded?: Promise<any>}}} component */
export default async function load(component) {
  const { module, css, payload } = component.data;
  const root = component.parentElement;
  const { default: run } = await (root.loaded ??= prepare(root, module, css));
  if (!root.isConnected) return undefined;
  const leave = await run({ ...component, data: JSON.parse(payload) });
  // Streamlit also calls this, on the live component, if newer data came while it was awaited.
  return leave && (() => setTimeout(() => root.isConnected || leave()));
}

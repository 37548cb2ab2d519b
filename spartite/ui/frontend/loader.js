/**
 * The one script that Streamlit is given. It fetches a component's module and style sheets,
 * once, and hands every call on to the module's default export.
 */

/**
 * @param {ShadowRoot} root
 * @param {string} href
 * @returns {Promise<Event>}
 */
function addStyleSheet(root, href) {
  return new Promise((resolve, reject) => {
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
    link.onload = resolve;
    link.onerror = () => reject(new Error(`Could not load ${href}. Reload the page.`));
    root.append(link);
  });
}

// A restarted server may serve the folder under a new name. All components of a page must keep
// to one, or modules that share state would exist twice.
let base = null;

/** @param {{data: any, parentElement: ShadowRoot & {loaded?: Promise<any[]>}}} component */
export default async function load(component) {
  const { folder, module, css, payload } = component.data;
  const root = component.parentElement;
  base ??= new URL(folder, document.baseURI);
  root.loaded ??= Promise.all([
    import(new URL(module, base).href),
    ...css.map((path) => addStyleSheet(root, new URL(path, base).href)),
  ]);
  const [{ default: run }] = await root.loaded;
  if (!root.isConnected) return undefined;
  const leave = await run({ ...component, data: JSON.parse(payload) });
  // Streamlit also calls this, on the live component, if newer data came while it was awaited.
  return leave && (() => setTimeout(() => root.isConnected || leave()));
}

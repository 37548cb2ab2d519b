/** Loads pyvis's copy of vis-network, once. */

/** @type {Promise<any> | undefined} */
let loading;

/**
 * @param {string} url
 * @returns {Promise<any>} The library's namespace.
 */
export function loadVis(url) {
  loading ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: url });
    script.onload = () => resolve(globalThis.vis);
    script.onerror = () => {
      loading = undefined;
      reject(new Error("Could not load vis-network."));
    };
    document.head.append(script);
  });
  return loading;
}

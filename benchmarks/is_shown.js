/** @param {string} selector @returns {boolean} Whether any component holds such an element. */
(selector) =>
  [...document.querySelectorAll(".stBidiComponent, .stBidiComponent *")].some((host) =>
    host.shadowRoot?.querySelector(selector),
  );

/**
 * Clicks a button, and gives the milliseconds until each display changes: a picture in any way,
 * and anything else in its text.
 * @param {HTMLElement} button @param {Element[]} displays @returns {Promise<number[]>}
 */
(button, displays) => {
  const start = performance.now();
  const changes = displays.map(
    (display) =>
      new Promise((resolve) => {
        const [before, isPicture] = [display.textContent, display.matches("svg")];
        const observer = new MutationObserver(() => {
          if (!isPicture && display.textContent === before) return;
          observer.disconnect();
          resolve(performance.now() - start);
        });
        observer.observe(display, { childList: true, subtree: true, attributes: isPicture });
      }),
  );
  button.click();
  return Promise.all(changes);
};

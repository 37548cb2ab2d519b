/**
 * Clicks a button, and gives the milliseconds until the display's text changes.
 * @param {HTMLElement} button @param {HTMLElement} display @returns {Promise<number>}
 */
(button, display) =>
  new Promise((resolve) => {
    const [start, before] = [performance.now(), display.textContent];
    const observer = new MutationObserver(() => {
      if (display.textContent === before) return;
      observer.disconnect();
      resolve(performance.now() - start);
    });
    observer.observe(display, { childList: true, subtree: true });
    button.click();
  });

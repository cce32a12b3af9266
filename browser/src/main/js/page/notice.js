/* exported Notice */

/** A line that shows over the page for a moment. */
class Notice {
  static #SHOWN_MS = 3000;

  #page;
  #timer = 0;

  /** No rule reads a <samp>, so the notice is not rewritten. */
  #element = document.createElementNS("http://www.w3.org/1999/xhtml", "samp");

  /** @param {LivePage} page */
  constructor(page) {
    this.#page = page;
  }

  /** @param {string} text */
  show(text) {
    const element = this.#element;
    element.setAttribute("role", "alert");
    element.textContent = text;
    element.style.cssText = `all: initial; position: fixed; left: 50%; bottom: 32px;
      translate: -50%; z-index: 2147483647; pointer-events: none; padding: 8px 16px;
      border: 1px solid #8a8f99; border-radius: 8px; background: #23262d; color: white;
      font: 15px/1.4 system-ui, sans-serif`;
    this.#page.quietly(() => document.documentElement.append(element));
    window.clearTimeout(this.#timer);
    this.#timer = window.setTimeout(
      () => this.#page.quietly(() => element.remove()),
      Notice.#SHOWN_MS,
    );
  }
}

/* exported Styles */

/** One style sheet for the document and its shadow roots, which leaves no element behind. */
class Styles {
  #sheet = new CSSStyleSheet();
  #css = "";

  /** @type {HTMLStyleElement | null} */
  #element = null;

  /**
   * @param {string} css empty to take the sheet away
   * @param {Iterable<Document | ShadowRoot>} roots
   */
  set(css, roots) {
    if (css === this.#css) return;
    this.#css = css;
    this.#sheet.replaceSync(css);
    this.#element?.remove();
    this.#element = null;
    for (const root of roots) this.addTo(root);
  }

  /** @param {Document | ShadowRoot} root */
  addTo(root) {
    try {
      const others = root.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
      if (this.#css || others.length < root.adoptedStyleSheets.length) {
        root.adoptedStyleSheets = this.#css ? [...others, this.#sheet] : others;
      }
    } catch {
      // Firefox does not let a content script hand a sheet to the page.
      if (this.#css && !this.#element) {
        this.#element = document.createElement("style");
        this.#element.textContent = this.#css;
        document.documentElement.append(this.#element);
      }
    }
  }
}

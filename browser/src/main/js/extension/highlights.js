/* exported Highlights */

/** Marks changes without touching the page's nodes, and shows the original under the pointer. */
class Highlights {
  static CSS = "\n::highlight(reword) { background: #ffe27a; color: #1c1a14; }";
  static #RANGES_AT_ONCE = 2000;

  #page;
  #on = false;
  #round = 0;

  /** @type {HTMLElement | null} */
  #tip = null;

  /** @type {Map<Node, Written[]>} */
  #byNode = new Map();

  /** @param {LivePage} page */
  constructor(page) {
    this.#page = page;
    addEventListener("pointermove", (event) => this.#on && this.#hover(event), true);
  }

  /** @param {boolean} on */
  set(on) {
    this.#on = on;
    this.#page.setExtraCss(on ? Highlights.CSS : "");
    void this.update();
  }

  async update() {
    const round = ++this.#round;
    if (!this.#on) this.#tip?.remove();
    this.#byNode.clear();
    if (!this.#on) return void CSS.highlights.delete("reword");
    const highlight = new Highlight();
    for (const change of [...this.#page.editor.entries.values()].flatMap(
      (entry) => entry.changes,
    )) {
      const { node, start: startOffset, end: endOffset } = change;
      const range = { startContainer: node, startOffset, endContainer: node, endOffset };
      highlight.add(new StaticRange(range));
      if (!this.#byNode.get(node)?.push(change)) this.#byNode.set(node, [change]);
      if (highlight.size % Highlights.#RANGES_AT_ONCE === 0) {
        await new Promise((resolve) => setTimeout(resolve));
        if (round !== this.#round) return;
      }
    }
    CSS.highlights.set("reword", highlight);
  }

  /** @param {PointerEvent} event */
  #hover(event) {
    const target = /** @type {Node} */ (event.composedPath()[0]);
    for (const change of [...target.childNodes].flatMap((node) => this.#byNode.get(node) ?? [])) {
      const range = new Range();
      range.setStart(change.node, Math.min(change.start, change.node.length));
      range.setEnd(change.node, Math.min(change.end, change.node.length));
      for (const { left, right, top, bottom } of range.getClientRects()) {
        if (event.x >= left && event.x <= right && event.y >= top && event.y <= bottom) {
          return this.#show(change.original || "(added)", left, bottom);
        }
      }
    }
    this.#tip?.remove();
  }

  /**
   * @param {string} text
   * @param {number} left
   * @param {number} top
   */
  #show(text, left, top) {
    // No rule reads a <samp>, so the original is not rewritten in its turn.
    this.#tip ??= document.createElement("samp");
    this.#tip.setAttribute("role", "tooltip");
    this.#tip.textContent = text;
    this.#tip.style.cssText = `all: initial; position: fixed; left: ${left}px; top: ${top + 4}px;
      z-index: 2147483647; pointer-events: none; padding: 3px 8px; border-radius: 5px;
      background: #23262d; color: white; font: 13px/1.4 system-ui, sans-serif`;
    if (!this.#tip.isConnected)
      this.#page.quietly(() => document.documentElement.append(this.#tip ?? ""));
  }
}

/* exported PagePieces */

/**
 * The pieces of a page as they were last outlined. Whether a word with a capital is a name may
 * depend on all of them, so a piece with such a match is put off until the page has been read.
 */
class PagePieces {
  /** @type {Map<Node, string>} */
  #outlines = new Map();

  /** @type {Map<Node, Unit>} */
  #putOff = new Map();

  /**
   * @param {Node} container
   * @param {Unit | null} unit
   */
  note(container, unit) {
    this.#putOff.delete(container);
    if (unit) this.#outlines.set(container, unit.outline);
    else this.#outlines.delete(container);
  }

  /** @param {Unit} unit */
  putOff(unit) {
    this.#putOff.set(unit.container, unit);
  }

  takePutOff() {
    const units = [...this.#putOff.values()];
    this.#putOff.clear();
    return units;
  }

  /** Forgets the pieces that have left the page. */
  prune() {
    for (const container of this.#outlines.keys()) {
      if (!container.isConnected) this.note(container, null);
    }
  }

  outlines() {
    this.prune();
    return [...this.#outlines.values()];
  }
}

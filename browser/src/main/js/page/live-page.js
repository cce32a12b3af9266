/* exported LivePage */

/** Keeps one document rewritten while it changes. It works in short slices, between messages. */
class LivePage {
  static #SLICE_MS = 6;
  static #MOST_NODES_AT_ONCE = 1500;
  static #POLL_MS = 500;

  editor = new NodeEditor();

  /** Is called when there is nothing more to do for now. */
  onSettled = () => {};

  /** The document, and the open shadow roots that have been met. @type {Set<Document | ShadowRoot>} */
  roots = new Set();

  #backend;
  #styles = new Styles();
  #pieces = new PagePieces();
  #observer = new MutationObserver((records) => this.#take(records));

  /** The containers to outline; with true, their inner blocks too. @type {Map<Node, boolean>} */
  #waiting = new Map();

  /** @type {WeakSet<Node>} */
  #outlined = new WeakSet();

  /** @type {{outliner: Outliner, key: string, seed: number} | null} */
  #run = null;

  #extraCss = "";
  #ruleCss = "";
  #url = "";
  #enabled = false;
  #working = false;
  #poll = 0;

  /** @param {Backend} backend */
  constructor(backend) {
    this.#backend = backend;
  }

  get enabled() {
    return this.#enabled;
  }

  /** Starts, or takes up rules that may have changed. */
  async turnOn() {
    this.#enabled = true;
    this.#poll ||= window.setInterval(() => this.#lookAround(), LivePage.#POLL_MS);
    const url = (this.#url = location.href);
    const rules = await this.#backend.rules(url);
    if (!this.#enabled || url !== this.#url || rules.key === this.#run?.key) return;
    if (rules.idle) return this.#stop();
    const seed = this.#run?.seed ?? Math.floor(Math.random() * 2 ** 31);
    this.#run = { outliner: new Outliner(rules.names, this.editor), key: rules.key, seed };
    this.#ruleCss = rules.css;
    this.#styles.set(this.#ruleCss + this.#extraCss, this.roots);
    this.#meet(document, true);
    void this.#work();
  }

  /** Puts the page back as it would be without us. */
  turnOff() {
    this.#enabled = false;
    window.clearInterval(this.#poll);
    this.#poll = 0;
    this.#stop();
  }

  /** @param {string} css */
  setExtraCss(css) {
    this.#extraCss = css;
    if (this.#run) this.#styles.set(this.#ruleCss + css, this.roots);
  }

  #stop() {
    this.#take(this.#observer.takeRecords());
    this.#observer.disconnect();
    this.#run = null;
    this.#waiting.clear();
    this.#pieces = new PagePieces();
    this.editor.restoreWhere(() => true);
    this.#styles.set("", this.roots);
    this.roots.clear();
    this.onSettled();
  }

  /** No event tells of a new address, or of a shadow root on an element that is there already. */
  #lookAround() {
    if (location.href !== this.#url) void this.turnOn();
    if (!this.#run || document.hidden) return;
    for (const root of [...this.roots]) {
      if (!root.isConnected) this.roots.delete(root);
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
      while (walker.nextNode()) {
        const shadow = /** @type {Element} */ (walker.currentNode).shadowRoot;
        if (shadow && !this.roots.has(shadow)) this.#meet(shadow, true);
      }
    }
    this.quietly(() => this.editor.restoreWhere((node) => !node.isConnected));
    this.#pieces.prune();
    if (document.designMode === "on") this.quietly(() => this.editor.restoreWhere(() => true));
    if (this.#waiting.size > 0) void this.#work();
  }

  /**
   * @param {Node} container
   * @param {boolean} deep
   */
  #meet(container, deep) {
    const isRoot = container instanceof ShadowRoot || container instanceof Document;
    if (isRoot && !this.roots.has(container)) {
      this.roots.add(container);
      this.#styles.addTo(container);
      this.#observer.observe(container, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ["class", ...(this.#run?.outliner.attributes ?? [])],
        attributeOldValue: true,
      });
    }
    this.#waiting.set(container, deep || this.#waiting.get(container) === true);
  }

  /** @param {MutationRecord[]} all */
  #take(all) {
    const records = all.filter(Outliner.matters);
    const outliner = this.#run?.outliner;
    if (!outliner || records.length === 0) return;
    for (const { type, target } of records) {
      if (type === "characterData") this.editor.noteChange(/** @type {Text} */ (target));
    }
    for (const { type, target, addedNodes, removedNodes } of records) {
      removedNodes.forEach((node) => this.editor.restore(/** @type {Text} */ (node)));
      addedNodes.forEach((node) => this.#arrive(node, outliner));
      if (type === "attributes") this.#arrive(target, outliner);
      this.#meet(outliner.containerOf(target), false);
    }
    this.#observer.takeRecords();
    // A timer, so that a page which undoes each change cannot hold the thread.
    window.setTimeout(() => void this.#work());
  }

  /**
   * A subtree may have been moved, or have become an editor, so all of it is read again.
   *
   * @param {Node} node
   * @param {Outliner} outliner
   */
  #arrive(node, outliner) {
    if (!Outliner.isElement(node)) return;
    /** @type {Text[]} */
    const written = [];
    /** @type {Node[]} */
    const trees = [node];
    for (const tree of trees) {
      const walker = document.createTreeWalker(tree);
      for (let inner = /** @type {Node | null} */ (tree); inner; inner = walker.nextNode()) {
        this.#outlined.delete(inner);
        if (Outliner.isElement(inner) && inner.shadowRoot) trees.push(inner.shadowRoot);
        if (this.editor.entries.has(/** @type {Text} */ (inner)))
          written.push(/** @type {Text} */ (inner));
      }
    }
    written.forEach((text) => this.editor.restore(text));
    this.#meet(outliner.containerOf(node), false);
  }

  async #work() {
    if (this.#working) return;
    this.#working = true;
    try {
      while (this.#run && this.#waiting.size > 0 && document.designMode !== "on") {
        if (location.href !== this.#url) await this.turnOn();
        const run = this.#run;
        if (!run) break;
        const units = this.#nextUnits(run.outliner);
        const outlines = units.map((unit) => unit.outline);
        const edits = await this.#backend.rewrite(this.#url, outlines, run.seed);
        if (run === this.#run) this.quietly(() => this.#write(units, edits, run.outliner));
        const putOff = this.#waiting.size === 0 ? this.#pieces.takePutOff() : [];
        if (putOff.length > 0) {
          const [pieces, page] = [putOff.map((unit) => unit.outline), this.#pieces.outlines()];
          const late = await this.#backend.rewrite(this.#url, pieces, run.seed, page);
          if (run === this.#run) this.quietly(() => this.#write(putOff, late, run.outliner));
        }
      }
    } finally {
      this.#working = false;
    }
    this.onSettled();
  }

  /** @param {Outliner} outliner */
  #nextUnits(outliner) {
    this.#take(this.#observer.takeRecords());
    const deadline = performance.now() + LivePage.#SLICE_MS;
    const units = [];
    let nodes = 0;
    for (const [container, deep] of this.#waiting) {
      this.#waiting.delete(container);
      this.#outlined.add(container);
      /** @param {Node} inner */
      const meet = (inner) => (deep || !this.#outlined.has(inner)) && this.#meet(inner, deep);
      const unit = container.isConnected ? outliner.outline(container, meet) : null;
      this.#pieces.note(container, unit);
      if (unit) units.push(unit);
      nodes += unit?.nodes.length ?? 0;
      if (nodes > LivePage.#MOST_NODES_AT_ONCE || performance.now() > deadline) break;
    }
    return units;
  }

  /**
   * A piece that the page has changed meanwhile is to be read again. Its edits may still hold.
   *
   * @param {Unit[]} units
   * @param {(Edit[] | null)[]} edits
   * @param {Outliner} outliner
   */
  #write(units, edits, outliner) {
    units.forEach((unit, i) => {
      const own = edits[i];
      if (!own) return this.#pieces.putOff(unit);
      const holds = () =>
        unit.nodes.every(
          ({ node, text }) =>
            this.editor.originalOf(node) === text &&
            unit.container.contains(node) &&
            !node.parentElement?.isContentEditable &&
            !outliner.liesInShut(node),
        );
      const isUnchanged = this.#outlined.has(unit.container) && !this.#waiting.has(unit.container);
      if (isUnchanged || holds()) this.editor.write(unit, own);
    });
  }

  /**
   * Changes the page without hearing of it.
   *
   * @param {() => void} change
   */
  quietly(change) {
    this.#take(this.#observer.takeRecords());
    change();
    this.#observer.takeRecords();
  }
}

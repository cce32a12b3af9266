/* exported Outliner, MARKS */

/** The marks of an outline. `Outline.java` describes the format. */
const MARKS = { open: "\uFDD0", field: "\uFDD1", end: "\uFDD2", close: "\uFDD3", text: "\uFDD4" };

/** Writes pieces of the DOM as outlines. A piece is what a block holds, less its inner blocks. */
class Outliner {
  static #CODE_ROLES = new Set(["code"]);

  /**
   * @param {Names} names
   * @param {NodeEditor} editor
   */
  constructor(names, editor) {
    this.blocks = new Set(names.blocks);
    this.opaque = new Set(names.opaque);
    this.zoned = new Set(names.zoned);
    this.attributes = names.attributes;
    this.editor = editor;
  }

  /**
   * The block, shadow root or document whose piece holds a node.
   *
   * @param {Node} node
   */
  containerOf(node) {
    let container = node;
    while (container.parentNode && !this.#isBlock(container)) {
      container = container.parentNode;
    }
    return container;
  }

  /**
   * The piece of a container; null if it has no text, or lies in code or in an editor.
   *
   * @param {Node} container
   * @param {(inner: Node) => void} meet is given each inner block and each open shadow root
   * @returns {Unit | null}
   */
  outline(container, meet) {
    /** @type {Unit} */
    const unit = { container, outline: "", nodes: [] };
    for (let node = /** @type {Node | null} */ (container); node; node = Outliner.#parentOf(node)) {
      if (Outliner.isElement(node)) {
        if (this.#isShut(node)) return null;
        if (node === container || this.#tells(node)) unit.outline = this.#open(node) + unit.outline;
      }
    }
    if (Outliner.isElement(container) && container.shadowRoot) meet(container.shadowRoot);
    this.#addContent(unit, meet);
    return unit.nodes.some(({ text }) => /\S/.test(text)) ? unit : null;
  }

  /**
   * Whether a node lies in code or in an editor.
   *
   * @param {Node} inner
   */
  liesInShut(inner) {
    for (let node = /** @type {Node | null} */ (inner); node; node = Outliner.#parentOf(node)) {
      if (Outliner.isElement(node) && this.#isShut(node)) return true;
    }
    return false;
  }

  /**
   * Whether a change can bear on an outline. Pages change classes all the time, and few matter.
   *
   * @param {MutationRecord} record
   */
  static matters({ attributeName, oldValue, target }) {
    if (attributeName !== "class") return true;
    const classes = /** @type {Element} */ (target).getAttribute("class");
    return Outliner.#hasShutClass(oldValue) !== Outliner.#hasShutClass(classes);
  }

  /**
   * Walks without recursion, since a page may nest very deeply.
   *
   * @param {Unit} unit
   * @param {(inner: Node) => void} meet
   */
  #addContent(unit, meet) {
    let node = /** @type {Node | null} */ (unit.container.firstChild);
    while (node) {
      if (this.#add(node, unit, meet)) {
        node = node.firstChild;
        continue;
      }
      while (!node.nextSibling && node.parentNode && node.parentNode !== unit.container) {
        node = node.parentNode;
        unit.outline += MARKS.close;
      }
      node = node.nextSibling;
    }
  }

  /**
   * Adds a node, and says whether its children are to follow.
   *
   * @param {Node} node
   * @param {Unit} unit
   * @param {(inner: Node) => void} meet
   */
  #add(node, unit, meet) {
    if (this.editor.isOurs(node)) return false;
    if (node.nodeType === Node.TEXT_NODE) {
      const text = this.editor.originalOf(/** @type {Text} */ (node));
      unit.nodes.push({ node: /** @type {Text} */ (node), start: unit.outline.length + 1, text });
      unit.outline += MARKS.text + Outliner.#withoutMarks(text);
    } else if (Outliner.isElement(node)) {
      if (this.#isBlock(node)) {
        unit.outline += this.#open(node);
        meet(node);
      } else if (this.#isShut(node)) {
        // As code, or else a match could join the words on both sides of an empty <span>.
        unit.outline += this.#open(node, this.opaque.has(node.localName) ? node.localName : "code");
      } else {
        unit.outline += this.#open(node);
        if (node.shadowRoot) meet(node.shadowRoot);
        if (node.firstChild) return true;
      }
      unit.outline += MARKS.close;
    }
    return false;
  }

  /** @param {Element} element */
  #open(element, tagName = element.localName) {
    let tag = MARKS.open + Outliner.#withoutMarks(tagName);
    for (const name of element.hasAttributes() ? ["class", ...this.attributes] : []) {
      const value = element.getAttribute(name);
      if (value !== null) tag += `${MARKS.field}${name}=${Outliner.#withoutMarks(value)}`;
    }
    return tag + MARKS.end;
  }

  /**
   * Whether an ancestor bears on how the text in it is read.
   *
   * @param {Element} element
   */
  #tells(element) {
    return (
      this.zoned.has(element.localName) ||
      this.attributes.some((name) => element.hasAttribute(name))
    );
  }

  /**
   * Code, editors and what the page marks as not to be translated are not even read.
   *
   * @param {Element} element
   */
  #isShut(element) {
    if (this.opaque.has(element.localName)) return true;
    return (
      element.hasAttributes() &&
      (isEditor(element) ||
        hasRole(element, Outliner.#CODE_ROLES) ||
        element.classList.contains("notranslate"))
    );
  }

  /** @param {string | null} classes */
  static #hasShutClass(classes) {
    return hasEditorClass(classes) || /(^|\s)notranslate(\s|$)/.test(classes ?? "");
  }

  /** @param {Node} node */
  #isBlock(node) {
    return Outliner.isElement(node) && this.blocks.has(node.localName);
  }

  /**
   * @param {Node} node
   * @returns {node is Element}
   */
  static isElement(node) {
    return node.nodeType === Node.ELEMENT_NODE;
  }

  /** @param {Node} node */
  static #parentOf(node) {
    return node instanceof ShadowRoot ? node.host : node.parentNode;
  }

  /** @param {string} text */
  static #withoutMarks(text) {
    return text.replace(/[\uFDD0-\uFDD4]/g, "\uFFFD");
  }
}

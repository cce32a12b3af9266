/* exported NodeEditor */

/**
 * @typedef {{node: Text, start: number, end: number, original: string}} Written
 * @typedef {{original: string, data: string, edits: string, extras: ChildNode[], changes: Written[]}} Entry
 */

/**
 * Writes edits into text nodes, and takes them back. The page's own node always stays where it
 * is, so that a framework finds it again; wrappers, and the text after them, follow it.
 */
class NodeEditor {
  /** @type {Map<Text, Entry>} */
  entries = new Map();

  /** @type {WeakSet<Node>} */
  #ours = new WeakSet();

  /** @param {Node} node */
  isOurs(node) {
    return this.#ours.has(node);
  }

  /** @param {Text} node */
  originalOf(node) {
    return this.entries.get(node)?.original ?? node.data;
  }

  count() {
    let count = 0;
    for (const [node, entry] of this.entries) count += node.isConnected ? entry.changes.length : 0;
    return count;
  }

  /**
   * @param {Unit} unit
   * @param {Edit[]} edits
   */
  write(unit, edits) {
    let next = 0;
    for (const { node, start, text } of unit.nodes) {
      /** @type {Edit[]} */
      const own = [];
      for (; next < edits.length && edits[next][0] <= start + text.length; next++) {
        own.push([edits[next][0] - start, edits[next][1] - start, edits[next][2]]);
      }
      if (own.length === 0) {
        this.restore(node);
      } else if (this.entries.get(node)?.edits !== JSON.stringify(own)) {
        this.#rewrite(node, text, own);
      }
    }
  }

  /**
   * Takes in that the page has set a node's text. What it has only added to is still ours.
   *
   * @param {Text} node
   */
  noteChange(node) {
    const entry = this.entries.get(node);
    if (!entry) return;
    const grown = node.data.length > entry.data.length && node.data.startsWith(entry.data);
    if (grown && entry.data !== "" && entry.extras.length === 0) {
      entry.original += node.data.slice(entry.data.length);
      entry.data = node.data;
      entry.edits = "";
    } else {
      this.#forget(node);
    }
  }

  /** @param {Text} node */
  restore(node) {
    const entry = this.entries.get(node);
    this.#forget(node);
    if (entry && node.data !== entry.original) node.data = entry.original;
  }

  /** @param {(node: Text) => boolean} test */
  restoreWhere(test) {
    for (const node of this.entries.keys()) if (test(node)) this.restore(node);
  }

  /** @param {Text} node */
  #forget(node) {
    this.entries.get(node)?.extras.forEach((extra) => extra.remove());
    this.entries.delete(node);
  }

  /**
   * @param {Text} node
   * @param {string} original
   * @param {Edit[]} edits
   */
  #rewrite(node, original, edits) {
    this.#forget(node);
    /** @type {Entry} */
    const entry = { original, data: "", edits: JSON.stringify(edits), extras: [], changes: [] };
    const head = new Text();
    let tail = head;
    let copied = 0;
    for (const [start, end, text] of edits) {
      tail.appendData(original.slice(copied, start));
      copied = end;
      const wrapper = text.includes(MARKS.open) ? NodeEditor.#wrapperOf(text) : null;
      const target = wrapper ? wrapper.content : tail;
      const from = wrapper ? 0 : tail.length;
      if (wrapper) {
        tail.appendData(wrapper.before);
        tail = new Text(wrapper.after);
        entry.extras.push(wrapper.element, tail);
      } else {
        tail.appendData(text);
      }
      const written = { start: from, end: target.length, original: original.slice(start, end) };
      entry.changes.push({ node: target === head ? node : target, ...written });
    }
    tail.appendData(original.slice(copied));
    entry.data = head.data;
    if (node.data !== head.data) node.data = head.data;
    entry.extras.forEach((extra) => this.#ours.add(extra));
    node.after(...entry.extras);
    this.entries.set(node, entry);
  }

  /**
   * Builds the element in an edit's text, never by parsing markup. Of nested ones, the outer stays.
   *
   * @param {string} text
   */
  static #wrapperOf(text) {
    const [open, end] = [text.indexOf(MARKS.open), text.indexOf(MARKS.end)];
    const close = text.lastIndexOf(MARKS.close);
    const [name, ...fields] = text.slice(open + 1, end).split(MARKS.field);
    const element = document.createElement(name);
    for (const field of fields) {
      const equals = field.indexOf("=");
      element.setAttribute(field.slice(0, equals), field.slice(equals + 1));
    }
    const inner = text.slice(end, close).replace(/\uFDD0[^\uFDD2]*|[\uFDD1-\uFDD4]/g, "");
    const content = element.appendChild(new Text(inner));
    return { before: text.slice(0, open), element, content, after: text.slice(close + 2) };
  }
}

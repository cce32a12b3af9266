import { EXAMPLES } from "./examples.js";
import { keep, saveSoon } from "./kept.js";
import { byId, element } from "./page.js";

/** @typedef {{name: string, content: string, settings: string}} Rules */

const OWN = "own:";

/**
 * The list of examples, packs and the user's own rules. Editing an example makes a new entry of the
 * user's own, so no choice ever overwrites what they have written.
 */
export class RulePicker {
  #list = byId("example");
  #ownGroup = element("optgroup", { label: "Your rules" });
  #file;

  /** By their values in the list. @type {Map<string, Rules>} */
  #own = new Map();

  #shown = "native";
  #isShowing = false;

  /**
   * @param {import("./files.js").EditedFile} file
   * @param {string[]} packs
   */
  constructor(file, packs) {
    this.#file = file;
    this.#list.append(
      ...Object.keys(EXAMPLES).map((name) => new Option(`Example: ${name}`, name)),
      ...packs.map((name) => new Option(`Pack: ${name}`, `pack:${name}`)),
    );
    keep(
      "rules",
      () => ({ shown: this.#shown, own: [...this.#own] }),
      ({ shown, own }) => {
        this.#shown = shown;
        this.#own = new Map(own);
      },
    );
    this.#show(this.#shown);
    this.#list.onchange = () => {
      this.#show(this.#list.value);
      saveSoon();
    };
    file.view.on("changes", () => this.#edited());
    byId("settings").addEventListener("input", () => this.#edited());
  }

  /** @param {string} value */
  #show(value) {
    if (value !== this.#shown && !this.#own.get(this.#shown)?.content.trim()) {
      this.#own.delete(this.#shown);
    }
    const [name, content, settings = ""] = EXAMPLES[value] ?? [
      "rules.yml",
      `include:\n  - ${value}\n`,
    ];
    const rules = this.#own.get(value) ?? { name, content, settings };
    this.#shown = value;
    this.#isShowing = true;
    byId("settings").value = rules.settings;
    this.#file.show(rules.name, rules.content);
    // Or else undoing would write one entry over another.
    this.#file.view.clearHistory();
    this.#isShowing = false;
    this.#listOwn();
  }

  /**
   * Shows a file as a new entry.
   *
   * @param {string} name
   * @param {string} content
   */
  add(name, content) {
    const value = this.#newValue(name);
    this.#own.set(value, { name, content, settings: byId("settings").value });
    this.#show(value);
    saveSoon();
  }

  #edited() {
    if (this.#isShowing) return;
    const { name } = this.#file;
    const isNew = !this.#own.has(this.#shown);
    if (isNew) this.#shown = this.#newValue(name);
    const settings = byId("settings").value;
    this.#own.set(this.#shown, { name, content: this.#file.content(), settings });
    if (isNew) this.#listOwn();
    saveSoon();
  }

  /** @param {string} name */
  #newValue(name) {
    let value = OWN + name;
    for (let number = 2; this.#own.has(value); number++) value = `${OWN}${name} (${number})`;
    return value;
  }

  #listOwn() {
    const values = [...this.#own.keys()];
    this.#ownGroup.replaceChildren(
      ...values.map((value) => new Option(`Yours: ${value.slice(OWN.length)}`, value)),
    );
    if (values.length > 0) this.#list.prepend(this.#ownGroup);
    else this.#ownGroup.remove();
    this.#list.value = this.#shown;
  }
}

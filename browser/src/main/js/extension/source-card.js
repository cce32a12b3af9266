/* exported SourceCard */

/** The form of one rule source on the options page. */
class SourceCard {
  /** What is stored of it; null until it has been saved. @type {StoredSource | null} */
  saved = null;

  /** The fields as they were when it was last stored, or else made. */
  #unedited;

  /**
   * @param {StoredSource} source
   * @param {string[]} formats
   */
  constructor(source, formats) {
    const template = /** @type {HTMLTemplateElement} */ (document.querySelector("#source"));
    this.form = field("form", document.importNode(template.content, true));
    this.kind = source.kind;
    field(`[data-kind]:not([data-kind=${source.kind}])`, this.form).remove();
    this.control("format").append(...formats.map((format) => new Option(format)));
    this.control("title").value = source.name;
    this.control("format").value = source.format;
    this.control("enabled").checked = source.enabled;
    this.control(source.kind).value = source.value;
    this.control("settings").value = Object.entries(source.settings)
      .map((setting) => setting.join("="))
      .join("\n");
    this.#unedited = this.fields();
    this.form.oninput = () => this.#showEdited();
    this.control("discard").onclick = () => this.fill(this.#unedited);
  }

  /** What is typed into the card, whether valid or not. */
  fields() {
    const names = ["title", "format", this.kind, "settings"];
    return Object.fromEntries(names.map((name) => [name, this.control(name).value]));
  }

  /** @param {Record<string, string>} fields */
  fill(fields) {
    for (const [name, value] of Object.entries(fields)) this.control(name).value = value;
    this.#showEdited();
  }

  isEdited() {
    return Object.entries(this.fields()).some(([name, value]) => value !== this.#unedited[name]);
  }

  /**
   * Takes what is in the card for the source, and has that stored.
   *
   * @param {() => Promise<unknown>} store
   * @throws {Error} if a setting is malformed, or storing fails
   */
  async save(store) {
    const fields = this.fields();
    this.saved = this.read();
    await store();
    this.#unedited = fields;
    this.#showEdited();
  }

  #showEdited() {
    field(".unsaved", this.form).hidden = this.control("discard").hidden = !this.isEdited();
  }

  /** @param {string} name */
  control(name) {
    return field(`[name=${name}]`, this.form);
  }

  /**
   * @returns {StoredSource}
   * @throws {Error} if a setting is malformed
   */
  read() {
    /** @type {Record<string, string>} */
    const settings = {};
    for (const line of this.control("settings").value.split("\n")) {
      const equals = line.indexOf("=");
      if (equals > 0) settings[line.slice(0, equals).trim()] = line.slice(equals + 1).trim();
      else if (line.trim()) throw new Error(`A setting is NAME=VALUE, not “${line}”.`);
    }
    readGestures(settings);
    const { value } = this.control(this.kind);
    return {
      name: this.control("title").value,
      kind: this.kind,
      value: this.kind === "address" ? new URL(value).href : value,
      format: this.control("format").value,
      settings,
      enabled: this.control("enabled").checked,
    };
  }

  /** @param {SourceReport} report */
  show({ rules, formats, elsewhere, waiting, errors, warnings, notRunning }) {
    const list = field(".report", this.form);
    list.replaceChildren();
    /**
     * @param {string} className
     * @param {string} textContent
     */
    const add = (className, textContent) =>
      list.append(Object.assign(document.createElement("li"), { className, textContent }));
    for (const { file, line, column, message } of errors) {
      const where = file === this.saved?.name || file === this.saved?.value ? "" : file;
      const place = [where, line ? `line ${line}, column ${column}` : ""]
        .filter(Boolean)
        .join(", ");
      add("error", place ? `${place}: ${message}` : message);
    }
    if (waiting) {
      add("warning", "Waiting for its address. The other sources run meanwhile.");
    } else if (errors.length === 0) {
      const total = elsewhere.reduce((sum, { count }) => sum + count, rules);
      const names = [...new Set([...formats, ...elsewhere.map(({ format }) => format)])];
      const summary = `${counted(total, "rule")} ${names.length > 0 ? `(${names})` : ""}`;
      add("fine", this.saved?.enabled ? summary : "Off");
      elsewhere.forEach((some) => add("fine", SourceCard.#describe(some)));
    }
    warnings.forEach((warning) => add("warning", warning));
    for (const { reason, ids } of notRunning) {
      add("warning", `Not running in the browser, as each ${reason}: ${ids.join(", ")}`);
    }
  }

  /** @param {RulesElsewhere} rules */
  static #describe({ count, includes, urls }) {
    const own = count > 0 ? [counted(count, "rule")] : [];
    const which = [...own, ...includes.map((file) => `the rules of ${file}`)].join(" and ");
    if (urls.some((patterns) => patterns.length === 0)) return `At no address: ${which}`;
    return `Only at ${urls.map((patterns) => patterns.join(" or ")).join(", and there at ")}: ${which}`;
  }
}

/* exported SourceCard */

/** The form of one rule source on the options page. */
class SourceCard {
  /** What is stored of it; null until it has been saved. @type {StoredSource | null} */
  saved = null;

  #kind;

  /**
   * @param {StoredSource} source
   * @param {string[]} formats
   */
  constructor(source, formats) {
    const template = /** @type {HTMLTemplateElement} */ (document.querySelector("#source"));
    this.form = field("form", document.importNode(template.content, true));
    this.#kind = source.kind;
    field(`[data-kind]:not([data-kind=${source.kind}])`, this.form).remove();
    this.control("format").append(...formats.map((format) => new Option(format)));
    this.control("title").value = source.name;
    this.control("format").value = source.format;
    this.control("enabled").checked = source.enabled;
    this.control(source.kind).value = source.value;
    this.control("settings").value = Object.entries(source.settings)
      .map((setting) => setting.join("="))
      .join("\n");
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
    const { value } = this.control(this.#kind);
    return {
      name: this.control("title").value,
      kind: this.#kind,
      value: this.#kind === "address" ? new URL(value).href : value,
      format: this.control("format").value,
      settings,
      enabled: this.control("enabled").checked,
    };
  }

  /** @param {SourceReport} report */
  show({ rules, formats, errors, warnings, notRunning }) {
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
    if (errors.length === 0) {
      const summary = `${counted(rules, "rule")} ${formats.length > 0 ? `(${formats})` : ""}`;
      add("fine", this.saved?.enabled ? summary : "Off");
    }
    warnings.forEach((warning) => add("warning", warning));
    if (notRunning.length > 0) {
      add("warning", `Not running in the browser, which has no tagger: ${notRunning.join(", ")}`);
    }
  }
}

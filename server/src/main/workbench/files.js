import { byId, element } from "./page.js";

/**
 * Lets the user pick a text file.
 *
 * @param {(name: string, content: string) => void} use
 * @param {(fault: string) => void} refuse
 */
export function openFile(use, refuse) {
  const picker = byId("picker");
  picker.onchange = async () => {
    const [file] = picker.files ?? [];
    const bytes = await file.arrayBuffer();
    picker.value = "";
    try {
      use(file.name, new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes));
    } catch {
      refuse(
        `${file.name} is not UTF-8 text. The command line takes other encodings, EPUB and office files.`,
      );
    }
  };
  picker.click();
}

/** The file behind an editor. It is saved with the byte order mark and line ends that it had. */
export class EditedFile {
  #mark = "";
  #lineEnd = "\n";

  /**
   * @param {CodeMirror.Editor} view
   * @param {string} name
   */
  constructor(view, name) {
    this.view = view;
    this.name = name;
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  show(name, text) {
    this.name = name;
    this.#mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
    this.#lineEnd = text.match(/\r\n|\r|\n/)?.[0] ?? "\n";
    this.view.setValue(text.slice(this.#mark.length));
  }

  content() {
    return this.#mark + this.view.getValue(this.#lineEnd);
  }

  save() {
    const content = new Blob([this.content()]);
    element("a", { href: URL.createObjectURL(content), download: this.name }).click();
  }
}

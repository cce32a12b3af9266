import type { EditorView } from "@codemirror/view";
import {
  type Editor,
  type FileSystemAdapter,
  Modal,
  Notice,
  Plugin,
  PluginSettingTab,
  requestUrl,
  Setting,
} from "obsidian";
import { type Host, Search } from "./search";
import { Server } from "./server";

const DEFAULTS = {
  version: 1,
  showNumberOfMatchesNotification: true,
  manuallyClearHighlights: false,
  showStandingCount: true,
  customTags: "",
  command: "reword",
  rules: "",
};

/** Obsidian's editor holds its CodeMirror view under a name that its types leave out. */
const viewOf = (editor: Editor) => (editor as Editor & { cm: EditorView }).cm;

export default class RewordPlugin extends Plugin implements Host {
  settings = { ...DEFAULTS };
  readonly server = new Server();
  private status?: HTMLElement;

  async onload(): Promise<void> {
    Object.assign(this.settings, await this.loadData());
    const search = new Search(this);
    this.status = this.addStatusBarItem();
    this.registerEditorExtension(search.extension);
    this.addSettingTab(new SettingsTab(this));
    const command = (id: string, name: string, run: (view: EditorView) => unknown) =>
      this.addCommand({ id, name, editorCallback: (editor) => run(viewOf(editor)) });
    command("enter-match-syntax", "Enter match syntax", (view) =>
      this.askForPattern((pattern) => void search.find(view, pattern)),
    );
    command("clear-match-highlights", "Clear match highlights", (view) => search.clear(view));
    command("open-search-bar", "Open search bar", (view) => search.openBar(view));
    command("apply-rules", "Apply rules to this note", (view) =>
      search.applyRules(view).catch((error: Error) => this.notify(error.message)),
    );
    this.registerEvent(
      this.app.workspace.on("active-leaf-change", () => {
        const editor = this.app.workspace.activeEditor?.editor;
        search.showCount(editor && viewOf(editor));
      }),
    );
    // Plugins are not unloaded when the window closes.
    this.registerDomEvent(window, "beforeunload", () => this.server.stop());
  }

  onunload(): void {
    this.server.stop();
  }

  async post<T>(route: string, request: object): Promise<T> {
    const vault = (this.app.vault.adapter as FileSystemAdapter).getBasePath();
    const address = await this.server.address(this.settings.command, this.settings.rules, vault);
    const { json } = await requestUrl({
      url: `${address}v1/${route}`,
      method: "POST",
      headers: { Authorization: `Bearer ${this.server.token}` },
      body: JSON.stringify(request),
      throw: false,
    });
    if (json.error) throw new Error(json.error.message);
    return json;
  }

  notify(message: string): void {
    new Notice(message);
  }

  showCount(text: string): void {
    this.status?.setText(text);
  }

  private askForPattern(use: (pattern: string) => void): void {
    const modal = new Modal(this.app).setTitle("Enter match syntax");
    const form = modal.contentEl.createEl("form", { cls: "reword-bar" });
    const field = form.createEl("input", { type: "text" });
    form.createEl("button", { text: "Find matches", cls: "mod-cta" });
    form.onsubmit = (event) => {
      event.preventDefault();
      modal.close();
      use(field.value);
    };
    modal.open();
  }
}

class SettingsTab extends PluginSettingTab {
  constructor(private readonly reword: RewordPlugin) {
    super(reword.app, reword);
  }

  display(): void {
    const { settings, server } = this.reword;
    const row = (name: string) => new Setting(this.containerEl).setName(name);
    const save = (change: object) => this.reword.saveData(Object.assign(settings, change));
    this.containerEl.empty();
    for (const [key, name] of [
      ["showNumberOfMatchesNotification", "Announce the number of matches"],
      ["manuallyClearHighlights", "Keep highlights while I edit"],
      ["showStandingCount", "Show the count in the status bar"],
    ] as const) {
      row(name).addToggle((toggle) =>
        toggle.setValue(settings[key]).onChange((on) => save({ [key]: on })),
      );
    }
    row("Custom tags")
      .setDesc('For example: Fruit: ["{apple}", "{pear}"]')
      .addTextArea((area) =>
        area.setValue(settings.customTags).onChange((customTags) => save({ customTags })),
      );
    for (const [key, name, description] of [
      ["command", "Program", "The path of reword, or of reword.jar."],
      ["rules", "Rules", "A rule file or an address. Empty for the vault's reword.yml."],
    ] as const) {
      row(name)
        .setDesc(description)
        .addText((text) =>
          text.setValue(settings[key]).onChange((value) => {
            server.stop();
            return save({ [key]: value.trim() });
          }),
        );
    }
  }
}

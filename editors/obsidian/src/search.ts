import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  type Panel,
  showPanel,
} from "@codemirror/view";

export interface Settings {
  showNumberOfMatchesNotification: boolean;
  manuallyClearHighlights: boolean;
  showStandingCount: boolean;
  /** YAML or JSON: a map from tag names to patterns. */
  customTags: string;
}

/** What the editor's part needs from around it. */
export interface Host {
  settings: Settings;
  /** Calls the API, and throws its message if it refuses. */
  post<T>(route: string, request: object): Promise<T>;
  notify(message: string): void;
  showCount(text: string): void;
}

interface Found {
  pattern: string;
  marks: DecorationSet;
  error: string;
}

interface Span {
  start: number;
  end: number;
}

const NOTHING: Found = { pattern: "", marks: Decoration.none, error: "" };
const MARK = Decoration.mark({ class: "reword-match" });
const RESEARCH_MS = 150;
const setFound = StateEffect.define<Found>();
const setBar = StateEffect.define<boolean>();

const counted = (count: number) => `${count} ${count === 1 ? "match" : "matches"}`;

/** Highlights matches in CodeMirror 6, and applies rules to its document. */
export class Search {
  readonly extension: Extension;
  private readonly found: StateField<Found>;
  private readonly rounds = new WeakMap<EditorView, number>();

  constructor(private readonly host: Host) {
    this.found = StateField.define<Found>({
      create: () => NOTHING,
      update(found, { effects, docChanged, changes }) {
        for (const effect of effects) if (effect.is(setFound)) return effect.value;
        if (!docChanged) return found;
        const keeps = host.settings.manuallyClearHighlights;
        return keeps ? { ...found, marks: found.marks.map(changes) } : NOTHING;
      },
      provide: (field) => EditorView.decorations.from(field, ({ marks }) => marks),
    });
    const bar = (view: EditorView) => this.bar(view);
    const barIsOpen = StateField.define<boolean>({
      create: () => false,
      update: (open, { effects }) => effects.find((effect) => effect.is(setBar))?.value ?? open,
      provide: (field) => showPanel.from(field, (open) => (open ? bar : null)),
    });
    const listener = EditorView.updateListener.of(({ view, docChanged, startState, state }) => {
      const found = state.field(this.found);
      if (found !== startState.field(this.found)) this.showCount(view);
      if (!docChanged || !found.pattern) return;
      const round = this.nextRound(view);
      setTimeout(() => {
        if (this.rounds.get(view) === round) void this.find(view, found.pattern, false);
      }, RESEARCH_MS);
    });
    this.extension = [this.found, barIsOpen, listener];
  }

  async find(view: EditorView, pattern: string, announces = true): Promise<void> {
    const round = this.nextRound(view);
    const { doc } = view.state;
    const request = {
      text: doc.toString(),
      type: "markdown",
      pattern,
      tags: this.host.settings.customTags,
    };
    const found = { ...NOTHING, pattern };
    try {
      const { matches } = await this.host.post<{ matches: Span[] }>("find", request);
      found.marks = Decoration.set(
        matches.map(({ start, end }) => MARK.range(start, end)),
        true,
      );
    } catch (error) {
      found.error = (error as Error).message;
    }
    if (this.rounds.get(view) !== round) return;
    if (view.state.doc !== doc) return this.find(view, pattern, announces);
    view.dispatch({ effects: setFound.of(found) });
    if (announces && (found.error || this.host.settings.showNumberOfMatchesNotification)) {
      this.host.notify(found.error || `${counted(found.marks.size)} found.`);
    }
  }

  clear(view: EditorView): void {
    if (view.state.field(this.found).marks.size === 0) this.host.notify("No highlights found!");
    this.nextRound(view);
    view.dispatch({ effects: setFound.of(NOTHING) });
  }

  openBar(view: EditorView): void {
    view.dispatch({ effects: setBar.of(true) });
    view.dom.querySelector<HTMLElement>(".reword-bar input")?.focus();
  }

  showCount(view: EditorView | undefined): void {
    const count = view?.state.field(this.found, false)?.marks.size;
    this.host.showCount(count && this.host.settings.showStandingCount ? counted(count) : "");
  }

  /** Makes all changes as one step, which one undo takes back. */
  async applyRules(view: EditorView): Promise<void> {
    const { doc } = view.state;
    const request = { text: doc.toString(), type: "markdown" };
    const { changes, held } = await this.host.post<{
      changes: (Span & { text: string })[];
      held: number;
    }>("apply", request);
    if (view.state.doc !== doc) throw new Error("The note changed meanwhile. Nothing was applied.");
    view.dispatch({
      changes: changes.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
    });
    const made = `${changes.length} ${changes.length === 1 ? "change" : "changes"} made.`;
    const heldBack = `${held} doubtful ${held === 1 ? "edit" : "edits"} held back.`;
    this.host.notify(held > 0 ? `${made} ${heldBack}` : made);
  }

  private nextRound(view: EditorView): number {
    const round = (this.rounds.get(view) ?? 0) + 1;
    this.rounds.set(view, round);
    return round;
  }

  private bar(view: EditorView): Panel {
    const dom = Object.assign(document.createElement("form"), { className: "reword-bar" });
    const add = <T extends keyof HTMLElementTagNameMap>(
      name: T,
      properties: Partial<HTMLElementTagNameMap[T]>,
    ) => {
      const child = document.createElement(name);
      Object.assign(child, properties);
      dom.append(child);
      return child;
    };
    const close = () => {
      view.dispatch({ effects: setBar.of(false) });
      view.focus();
    };
    const field = add("input", {
      type: "text",
      ariaLabel: "Pattern",
      placeholder: "#Adjective #Plural",
    });
    const count = add("output", {});
    add("button", { textContent: "Find matches" });
    add("button", { type: "button", textContent: "Clear", onclick: () => this.clear(view) });
    add("button", { type: "button", textContent: "Close", onclick: close });
    const error = add("div", { className: "reword-error", role: "alert" });
    dom.onsubmit = (event) => {
      event.preventDefault();
      void this.find(view, field.value, false);
    };
    dom.onkeydown = ({ key }) => void (key === "Escape" && close());
    const update = () => {
      const found = view.state.field(this.found);
      count.value = found.pattern && !found.error ? counted(found.marks.size) : "";
      error.textContent = found.error;
    };
    return { dom, top: true, mount: update, update };
  }
}

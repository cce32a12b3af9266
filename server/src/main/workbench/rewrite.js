import { TEXT } from "./examples.js";
import { EditedFile, openFile } from "./files.js";
import { keep, keepField, saveSoon } from "./kept.js";
import { byId, debounced, editor, element, post, rangeOf, say } from "./page.js";
import { RulePicker } from "./rule-picker.js";

/**
 * @typedef {{start: number, end: number, text: string}} Edit
 * @typedef {{doubt?: string, doubtReason?: string, held?: boolean}} Doubt
 * @typedef {Edit & Doubt & {rule: string, message: string, suggestions: string[], fixes: Edit[][]}} Finding
 */

const MOST_SHOWN = 300;
const rules = editor("rules", { mode: "yaml", lineNumbers: true, screenReaderLabel: "Rules" });
const text = editor("text", { mode: "null", screenReaderLabel: "Text" });
const ruleFile = new EditedFile(rules, "rules.yml");
const textFile = new EditedFile(text, "text.md");

/** @type {Finding[]} */
let findings = [];

/** Marks, so that they move with the text. @type {{rule: string, mark: CodeMirror.TextMarker}[]} */
let rejected = [];

/** @type {{clear(): void}[]} */
let decorations = [];
let isFresh = false;
let focusAt = -1;

function request() {
  const pairs = [...byId("settings").value.matchAll(/([\w.]+)=(.*?)(?=,\s*[\w.]+=|$)/g)];
  return {
    text: text.getValue(),
    type: byId("type").value,
    rules: rules.getValue(),
    rulesName: ruleFile.name,
    url: byId("url").value,
    settings: Object.fromEntries(pairs.map(([, name, value]) => [name, value.trim()])),
    seed: 1,
  };
}

const checkSoon = debounced(async (isLatest) => {
  const answer = await post("check", request());
  if (!isLatest()) return;
  const { error, warnings } = answer;
  findings = (answer.findings ?? []).filter((/** @type {Finding} */ one) => !isRejected(one));
  isFresh = true;
  say("rules-status", error?.message ?? warnings.join("\n"), error ? "error" : "warning");
  text.operation(show);
  for (const { line, message } of error?.problems ?? []) {
    const note = element("div", { className: "fault", textContent: message });
    if (line > 0)
      decorations.push(rules.addLineWidget(Math.min(line, rules.lineCount()) - 1, note));
  }
});

function changed() {
  isFresh = false;
  checkSoon();
}

/** @param {Finding} finding */
function isRejected({ rule, start, end }) {
  return rejected.some((other) => {
    const place = /** @type {CodeMirror.MarkerRange | undefined} */ (other.mark.find());
    if (!place || other.rule !== rule) return false;
    return text.indexFromPos(place.from) === start && text.indexFromPos(place.to) === end;
  });
}

/** @param {Finding} finding */
function describe({ message, doubt, doubtReason }) {
  return doubt ? `${message} (doubtful, ${doubt}: ${doubtReason})` : message;
}

/**
 * Strikes out what an edit replaces, and puts its text after that.
 *
 * @param {Edit} edit
 * @param {string} title
 */
function showEdit(edit, title) {
  const [from, to] = rangeOf(text, edit);
  decorations.push(text.markText(from, to, { className: "replaced", attributes: { title } }));
  if (edit.text) {
    const widget = element("span", { className: "suggested", textContent: edit.text, title });
    decorations.push(text.setBookmark(to, { widget }));
  }
}

function show() {
  decorations.forEach((decoration) => decoration.clear());
  decorations = [];
  const shown = findings.slice(0, MOST_SHOWN);
  const shownEdits = new Set();
  for (const finding of shown) {
    const title = `${finding.rule}: ${describe(finding)}\nSuggestions: ${finding.suggestions.join(", ")}`;
    const attributes = { title };
    decorations.push(text.markText(...rangeOf(text, finding), { className: "found", attributes }));
    for (const edit of finding.held ? [] : (finding.fixes[0] ?? [])) {
      // Two findings may need the same edit, such as that of a verb.
      const key = JSON.stringify([edit.start, edit.end, edit.text]);
      if (!shownEdits.has(key)) showEdit(edit, title);
      shownEdits.add(key);
    }
  }
  const more = findings.length > MOST_SHOWN ? ` (the first ${MOST_SHOWN} are shown)` : "";
  byId("finding-count").textContent =
    `${findings.length} finding${findings.length === 1 ? "" : "s"}${more}`;
  byId("findings").replaceChildren(...shown.map(rowOf));
  if (focusAt >= 0) {
    const row = byId("findings").children[Math.min(focusAt, shown.length - 1)];
    (row?.querySelector("button") ?? byId("accept-all")).focus();
    focusAt = -1;
  }
}

/**
 * @param {Finding} finding
 * @param {number} index
 */
function rowOf(finding, index) {
  const row = element("li", {});
  const label = element("span", { textContent: `${describe(finding)} ` });
  label.append(element("small", { textContent: finding.rule }));
  row.append(label);
  /**
   * @param {string} textContent
   * @param {() => void} action
   */
  const offer = (textContent, action) => {
    const onclick = () => {
      if (!isFresh) return;
      focusAt = index;
      action();
    };
    row.append(element("button", { textContent, onclick }));
  };
  finding.fixes.forEach((edits, i) => {
    const suggestion = finding.suggestions[i];
    if (edits.length > 0)
      offer(suggestion ? `Accept “${suggestion}”` : "Remove", () => write(edits));
  });
  offer("Reject", () => {
    rejected.push({ rule: finding.rule, mark: text.markText(...rangeOf(text, finding)) });
    findings.splice(index, 1);
    text.operation(show);
  });
  return row;
}

/** @param {Edit[]} edits in order */
function write(edits) {
  text.operation(() => {
    for (const edit of edits.toReversed()) text.replaceRange(edit.text, ...rangeOf(text, edit));
  });
}

async function acceptAll() {
  if (rejected.length === 0) {
    const asked = request();
    const { changes } = await post("apply", asked);
    if (changes && asked.text === text.getValue()) write(changes);
  } else if (isFresh) {
    /** @type {Edit[]} */
    const edits = [];
    for (const [fix = []] of findings.filter(({ held }) => !held).map(({ fixes }) => fixes)) {
      const isFree = fix.every((a) => edits.every((b) => a.end <= b.start || b.end <= a.start));
      if (isFree) edits.push(...fix);
    }
    write(edits.sort((a, b) => a.start - b.start));
  }
}

/**
 * @param {string} name
 * @param {string} content
 */
function openText(name, content) {
  textFile.show(name, content);
  const types = {
    html: /\.x?html?$/i,
    markdown: /\.(md|markdown|mdown|mkd|qmd|rmd)$/i,
    mdx: /\.mdx$/i,
    rst: /\.re?st$/i,
    asciidoc: /\.(adoc|asciidoc|asc)$/i,
  };
  const [type] = Object.entries(types).find(([, ending]) => ending.test(name)) ?? ["text"];
  byId("type").value = type;
  rejected = rejected.filter(({ mark }) => mark.find());
}

/** @param {string[]} packs */
export function startRewrite(packs) {
  rules.on("changes", changed);
  text.on("changes", changed);
  const picker = new RulePicker(ruleFile, packs);
  textFile.show("text.md", TEXT);
  keep(
    "text",
    () => ({ name: textFile.name, content: textFile.content() }),
    ({ name, content }) => textFile.show(name, content),
  );
  text.clearHistory();
  text.on("changes", saveSoon);
  ["type", "url"].forEach(keepField);
  /** @param {string} fault */
  const refuse = (fault) => say("rules-status", fault, "error");
  byId("open-rules").onclick = () => openFile((name, content) => picker.add(name, content), refuse);
  byId("open-text").onclick = () => openFile(openText, refuse);
  byId("save-rules").onclick = () => ruleFile.save();
  byId("save-text").onclick = () => textFile.save();
  byId("accept-all").onclick = acceptAll;
  for (const id of ["type", "settings", "url"]) byId(id).oninput = changed;
  return () => [rules, text].forEach((view) => view.refresh());
}

import { EXAMPLES, TEXT } from "./examples.js";
import { EditedFile } from "./files.js";
import { byId, debounced, editor, element, post, rangeOf, say } from "./page.js";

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

function show() {
  decorations.forEach((decoration) => decoration.clear());
  decorations = [];
  const shown = findings.slice(0, MOST_SHOWN);
  for (const finding of shown) {
    const [from, to] = rangeOf(text, finding);
    const title = `${finding.rule}: ${describe(finding)}\nSuggestions: ${finding.suggestions.join(", ")}`;
    const isReplaced = finding.suggestions.length > 0 && !finding.held;
    const className = isReplaced ? "found replaced" : "found";
    decorations.push(text.markText(from, to, { className, attributes: { title } }));
    if (isReplaced && finding.suggestions[0]) {
      const widget = element("span", {
        className: "suggested",
        textContent: finding.suggestions[0],
        title,
      });
      decorations.push(text.setBookmark(to, { widget }));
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

function showExample() {
  const { value } = byId("example");
  const [name, source, settings = ""] = EXAMPLES[value] ?? [
    "rules.yml",
    `include:\n  - ${value}\n`,
  ];
  byId("settings").value = settings;
  ruleFile.show(name, source);
}

/** @param {string | null} fault */
function opened(fault) {
  if (fault) return void say("rules-status", fault, "error");
  const types = {
    html: /\.x?html?$/i,
    markdown: /\.(md|markdown|mdown|mkd|qmd|rmd)$/i,
    mdx: /\.mdx$/i,
    rst: /\.re?st$/i,
    asciidoc: /\.(adoc|asciidoc|asc)$/i,
  };
  const [type] = Object.entries(types).find(([, name]) => name.test(textFile.name)) ?? ["text"];
  byId("type").value = type;
  rejected = rejected.filter(({ mark }) => mark.find());
}

/** @param {string[]} packs */
export function startRewrite(packs) {
  byId("example").append(
    ...Object.keys(EXAMPLES).map((name) => new Option(`Example: ${name}`, name)),
  );
  byId("example").append(...packs.map((name) => new Option(`Pack: ${name}`, `pack:${name}`)));
  byId("example").onchange = showExample;
  byId("open-rules").onclick = () => ruleFile.open((fault) => fault && opened(fault));
  byId("open-text").onclick = () => textFile.open(opened);
  byId("save-rules").onclick = () => ruleFile.save();
  byId("save-text").onclick = () => textFile.save();
  byId("accept-all").onclick = acceptAll;
  for (const id of ["type", "settings", "url"]) byId(id).oninput = changed;
  rules.on("changes", changed);
  text.on("changes", changed);
  showExample();
  textFile.show("text.md", TEXT);
  return () => [rules, text].forEach((view) => view.refresh());
}

import { keepEditor, keepField } from "./kept.js";
import { byId, debounced, editor, post, rangeOf, say } from "./page.js";

const text = editor("searched", {
  mode: "null",
  screenReaderLabel: "Text to search",
  value:
    "Ripe apples and **green** pears lay in old baskets.\n\nShe didn't count the `small files`.\n",
});
const tags = editor("tags", {
  mode: "yaml",
  screenReaderLabel: "Custom tags",
  value: 'Fruit:\n  - "{apple}"\n  - "{pear}"\n',
});

/** @type {CodeMirror.TextMarker[]} */
let marks = [];

/** The pattern whose matches are highlighted. */
let pattern = "";
let announces = false;

/** @type {Promise<{terms?: {start: number, end: number, text: string, tags: string[]}[]}> | null} */
let tagged = null;

const request = () => ({ text: text.getValue(), type: "markdown", tags: tags.getValue() });

/** @param {number} count */
const matchCount = (count) => `${count} ${count === 1 ? "match" : "matches"}`;

/** @param {{start: number, end: number}[]} matches */
function highlight(matches) {
  text.operation(() => {
    marks.forEach((mark) => mark.clear());
    marks = matches.map((match) => text.markText(...rangeOf(text, match), { className: "match" }));
  });
  showCount();
}

function showCount() {
  byId("count").value =
    byId("standing").checked && marks.length > 0 ? matchCount(marks.length) : "";
}

const searchSoon = debounced(async (isLatest) => {
  const { matches = [], error } = pattern ? await post("find", { ...request(), pattern }) : {};
  if (!isLatest() || !pattern) return;
  highlight(matches);
  if (error) say("search-status", error.message, "error");
  else say("search-status", announces ? `${matchCount(matches.length)} found.` : "");
  announces = false;
});

function clear() {
  say("search-status", marks.length === 0 ? "No highlights found!" : "");
  pattern = "";
  highlight([]);
}

/** @param {CodeMirror.Position} position */
async function showTerm(position) {
  const offset = text.indexFromPos(position);
  tagged ??= post("tag", request());
  const terms = (await tagged).terms ?? [];
  const here = terms.filter(({ start, end }) => start <= offset && offset <= end);
  const description = here.map((term) => `${term.text}: #${term.tags.join(" #")}`).join("; ");
  text.getWrapperElement().title = description;
  if (description) byId("term").textContent = description;
}

function edited() {
  tagged = null;
  if (!byId("manual").checked) {
    pattern = "";
    highlight([]);
  }
  searchSoon();
}

export function startSearch() {
  keepEditor("searched", text);
  keepEditor("tags", tags);
  keepField("pattern");
  byId("search-bar").onsubmit = (event) => {
    event.preventDefault();
    pattern = byId("pattern").value;
    announces = byId("announce").checked;
    searchSoon();
  };
  byId("clear").onclick = clear;
  for (const box of ["manual", "announce", "standing"].map(byId)) {
    box.checked = (localStorage.getItem(box.id) ?? String(box.checked)) === "true";
    box.onchange = () => {
      localStorage.setItem(box.id, String(box.checked));
      showCount();
    };
  }
  byId("search-view").onkeydown = ({ altKey, code }) => {
    if (altKey && code === "KeyF") byId("pattern").focus();
    if (altKey && code === "KeyC") clear();
    return !(altKey && ["KeyF", "KeyC"].includes(code));
  };
  text.on("changes", edited);
  tags.on("changes", edited);
  text.on(
    "cursorActivity",
    debounced(() => showTerm(text.getCursor())),
  );
  byId("searched").onpointermove = ({ x, y }) =>
    showTerm(text.coordsChar({ left: x, top: y }, "window"));
  return () => [text, tags].forEach((view) => view.refresh());
}

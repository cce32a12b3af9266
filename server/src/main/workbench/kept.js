import { byId } from "./page.js";

const KEY = "workbench";
const SAVE_MS = 500;

/** A tab has its own work. A new one starts from the work that any tab has saved last. */
const earlier = readEarlier();

/** How to get each part of the work. @type {Map<string, () => unknown>} */
const parts = new Map();
let isSaved = true;
let timer = 0;

/** @returns {Record<string, any>} */
function readEarlier() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? "{}") ?? {};
  } catch {
    return {};
  }
}

function save() {
  if (isSaved) return;
  const work = JSON.stringify(Object.fromEntries([...parts].map(([name, get]) => [name, get()])));
  try {
    sessionStorage.setItem(KEY, work);
    localStorage.setItem(KEY, work);
    isSaved = true;
  } catch {
    // The work is more than the browser stores, so the page asks before it is left.
  }
}

/** Says that a part of the work has changed. */
export function saveSoon() {
  isSaved = false;
  clearTimeout(timer);
  timer = window.setTimeout(save, SAVE_MS);
}

/**
 * Keeps a part of the user's work in the browser's storage, and restores it from there.
 *
 * @template T
 * @param {string} name
 * @param {() => T} get
 * @param {(value: T) => unknown} restore
 */
export function keep(name, get, restore) {
  if (name in earlier) restore(earlier[name]);
  parts.set(name, get);
}

/** @param {string} id */
export function keepField(id) {
  const field = byId(id);
  keep(
    id,
    () => field.value,
    (value) => (field.value = value),
  );
  field.addEventListener("input", saveSoon);
  field.addEventListener("change", saveSoon);
}

/**
 * @param {string} name
 * @param {CodeMirror.Editor} view
 */
export function keepEditor(name, view) {
  keep(
    name,
    () => view.getValue(),
    (value) => view.setValue(value),
  );
  view.on("changes", saveSoon);
}

addEventListener("pagehide", save);
addEventListener("beforeunload", (event) => {
  save();
  if (!isSaved) event.preventDefault();
});

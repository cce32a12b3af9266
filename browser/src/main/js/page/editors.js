/* exported isEditor, hasEditorClass, hasRole */

/** The classes of Monaco, Ace, CodeMirror 5 and 6, and xterm.js, which draw their own text. */
const EDITOR_CLASSES = new Set([
  "monaco-editor",
  "monaco-diff-editor",
  "ace_editor",
  "CodeMirror",
  "CodeMirror-hints",
  "cm-editor",
  "xterm",
]);

const EDITOR_ROLES = new Set(["textbox", "searchbox"]);

/** @param {string | null} classes the value of a `class` attribute */
function hasEditorClass(classes) {
  return classes !== null && classes.split(/\s+/).some((name) => EDITOR_CLASSES.has(name));
}

/**
 * @param {Element} element
 * @param {Set<string>} roles
 */
function hasRole(element, roles) {
  const own = element.getAttribute("role")?.toLowerCase().split(/\s+/) ?? [];
  return own.some((role) => roles.has(role));
}

/**
 * Whether an element is an editor or a terminal, which must show the very text that it holds.
 *
 * @param {Element} element
 */
function isEditor(element) {
  const editable = element.getAttribute("contenteditable");
  return (
    (editable !== null && editable.toLowerCase() !== "false") ||
    hasRole(element, EDITOR_ROLES) ||
    hasEditorClass(element.getAttribute("class"))
  );
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} name
 * @param {Partial<HTMLElementTagNameMap[T]>} properties
 * @returns {HTMLElementTagNameMap[T]}
 */
export function element(name, properties) {
  const created = document.createElement(name);
  Object.assign(created, properties);
  return created;
}

/**
 * @param {string} id
 * @param {string} textContent
 */
export const say = (id, textContent, kind = "") =>
  Object.assign(byId(id), { textContent, className: `status ${kind}` });

/**
 * An editor in which Tab moves on, as it does everywhere else.
 *
 * @param {string} id
 * @param {CodeMirror.EditorConfiguration} options
 */
export const editor = (id, options) =>
  CodeMirror(byId(id), {
    lineWrapping: true,
    extraKeys: { Tab: false, "Shift-Tab": false },
    ...options,
  });

/**
 * @param {CodeMirror.Editor} view
 * @param {{start: number, end: number}} span
 * @returns {[CodeMirror.Position, CodeMirror.Position]}
 */
export const rangeOf = (view, { start, end }) => [view.posFromIndex(start), view.posFromIndex(end)];

/**
 * Runs work a moment after the last call. The work can ask whether it is still the latest.
 *
 * @param {(isLatest: () => boolean) => unknown} work
 */
export function debounced(work) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    const own = (timer = window.setTimeout(() => work(() => own === timer), 120));
  };
}

/**
 * Calls the API. A fault comes back under `error`.
 *
 * @param {string} route
 * @param {object} request
 * @returns {Promise<any>}
 */
export async function post(route, request) {
  try {
    const headers = { Authorization: `Bearer ${sessionStorage.getItem("token")}` };
    const body = JSON.stringify(request);
    const response = await fetch(`v1/${route}`, { method: "POST", headers, body });
    const token = response.status === 401 && prompt("This server needs its token:");
    if (!token) return await response.json();
    sessionStorage.setItem("token", token);
    return await post(route, request);
  } catch {
    return { error: { message: "The server does not answer." } };
  }
}

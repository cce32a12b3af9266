/* exported field, askBackground, guarded, counted */

/**
 * @param {string} selector
 * @param {ParentNode} within
 */
function field(selector, within = document) {
  return /** @type {HTMLInputElement} */ (within.querySelector(selector));
}

/** @param {object} message */
async function askBackground(message) {
  const { result, error } = await chrome.runtime.sendMessage(message);
  if (error) throw new Error(error);
  return result;
}

/**
 * Runs an action, and shows what it says or why it fails.
 *
 * @param {() => Promise<string | void>} action
 */
function guarded(action) {
  const notice = field("#notice");
  action().then(
    (text) => Object.assign(notice, { className: "", textContent: text ?? "" }),
    (error) => Object.assign(notice, { className: "error", textContent: error.message }),
  );
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/* exported loadSettings, changeSettings, checkedSettings, siteOf */

const SETTINGS_VERSION = 1;

/**
 * Stored or imported settings, with defaults for what they lack.
 *
 * @param {any} given
 * @returns {Settings}
 * @throws {Error} if they are not Reword's, or come from a later version
 */
function checkedSettings(given) {
  if (!Number.isInteger(given?.version)) throw new Error("These are not settings of Reword.");
  if (given.version > SETTINGS_VERSION) {
    throw new Error("These settings come from a later version of Reword.");
  }

  /**
   * @template {object} T
   * @param {T} defaults
   * @param {any} value
   * @returns {T}
   */
  function like(defaults, value) {
    const all = { ...defaults, ...value };
    for (const [key, usual] of Object.entries(defaults)) {
      if (all[key]?.constructor !== usual.constructor) {
        throw new Error(`The setting "${key}" has the wrong type.`);
      }
    }
    return all;
  }

  /** @type {Settings} */
  const usual = {
    version: SETTINGS_VERSION,
    enabled: true,
    highlight: false,
    gestures: true,
    offSites: [],
    quickRules: [],
    sources: [],
  };
  /** @type {StoredSource} */
  const source = { name: "", kind: "text", value: "", format: "", settings: {}, enabled: true };
  const settings = like(usual, given);
  settings.sources = settings.sources.map((one) => like(source, one));
  settings.quickRules = settings.quickRules.map((rule) => like({ find: "", replace: "" }, rule));
  return settings;
}

async function loadSettings() {
  const { settings } = await chrome.storage.local.get("settings");
  return checkedSettings(settings ?? { version: SETTINGS_VERSION });
}

/**
 * Changes what is stored now, so that the popup and the options page do not undo each other.
 *
 * @param {(settings: Settings) => unknown} change
 * @returns {Promise<Settings>}
 */
async function changeSettings(change) {
  return await navigator.locks.request("settings", async () => {
    const settings = await loadSettings();
    change(settings);
    await chrome.storage.local.set({ settings });
    return settings;
  });
}

/** @param {string | undefined} url */
function siteOf(url) {
  return url && URL.canParse(url) ? new URL(url).hostname : "";
}

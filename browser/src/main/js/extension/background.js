// The engine runs here: no page waits for it, and none sees the rules.
if (typeof importScripts === "function") {
  importScripts(
    "engine.js",
    "download.js",
    "gesture-settings.js",
    "grammar-tables.js",
    "rule-host.js",
    "settings.js",
  );
}

const callEngine = callWithTables(
  rewordEngine(),
  (name) => fetch(chrome.runtime.getURL(`tables/${name}.gz`)),
  () => tellPages({}),
);
const ruleHost = new RuleHost(callEngine, {
  download,
  read: async (address) => {
    const stored = await chrome.storage.local.get(`copy ${address}`);
    return /** @type {string | undefined} */ (stored[`copy ${address}`]);
  },
  write: (address, text) => chrome.storage.local.set({ [`copy ${address}`]: text }),
});
/** @param {boolean} hasNewText */
ruleHost.onFetched = (hasNewText) => {
  // It is refused when no options page is open.
  chrome.runtime.sendMessage({ tell: "fetched" }).catch(() => {});
  if (hasNewText) void tellPages({});
};
let currentSettings = takeUpSettings();

async function takeUpSettings() {
  const settings = await loadSettings();
  const quick = { name: "quick rules", text: JSON.stringify({ rules: settings.quickRules }) };
  await ruleHost.setSources([
    ...settings.sources.map(({ name, kind, value, format, settings: own, enabled }) => ({
      inputs: enabled ? [kind === "address" ? { address: value } : { name, text: value }] : [],
      format,
      settings: enabled ? withoutGestures(own) : {},
    })),
    { inputs: settings.quickRules.length > 0 ? [quick] : [], format: "native", settings: {} },
  ]);
  await chrome.action.setIcon({ path: { 32: settings.enabled ? "on-32.png" : "off-32.png" } });
  await chrome.action.setTitle({ title: settings.enabled ? "Reword" : "Reword is off" });
  return settings;
}

/** @param {{restart?: boolean}} message */
async function tellPages(message) {
  for (const { id } of await chrome.tabs.query({})) {
    // A tab without our script, such as a settings page, refuses.
    if (id !== undefined) chrome.tabs.sendMessage(id, message).catch(() => {});
  }
}

/**
 * Fetches the files that the rules for a page address need.
 *
 * @param {string} url
 * @param {boolean} asked whether the reader has asked for it
 */
async function reloadRules(url, asked) {
  await currentSettings;
  const known = new Set(ruleHost.files.keys());
  const { wanted } = await ruleHost.prepare(url);
  ruleHost.takeStale().forEach((address) => known.add(address));
  const addresses = wanted.filter((address) => known.has(address));
  if (asked) await tellPages({ restart: true });
  await ruleHost.refresh(addresses, asked);
}

/**
 * @param {Settings} settings
 * @param {chrome.runtime.MessageSender} sender
 * @returns {PageState}
 */
function stateOfPage(settings, sender) {
  const enabled = settings.enabled && !settings.offSites.includes(siteOf(sender.tab?.url));
  const given = settings.sources
    .filter((source) => source.enabled)
    .map((source) => source.settings);
  let gestures = {};
  try {
    if (settings.gestures) gestures = readGestures(Object.assign({}, ...given));
  } catch {
    // The options page shows the fault.
  }
  const off = settings.enabled ? "Reword is off for this site" : "Reword is off on all sites";
  return {
    enabled,
    notice: enabled ? "Reword is on" : off,
    highlight: settings.highlight,
    gestures,
  };
}

/** @param {string} url */
async function statusAt(url) {
  const { sources, stopped, wanted } = await ruleHost.prepare(url);
  const failures = wanted.map((address) => ruleHost.files.get(address)?.failure).filter(Boolean);
  const { formats, packs } = await ruleHost.names();
  return { sources, notes: [...failures, ...stopped], formats, packs };
}

/**
 * @param {any} message
 * @param {chrome.runtime.MessageSender} sender
 */
async function answer(message, sender) {
  // A page of ours may ask before the change that it has just stored is announced.
  if (message.ask === "status") currentSettings = takeUpSettings();
  const settings = await currentSettings;
  const url = /^(about|blob|data):/.test(message.url)
    ? (sender.tab?.url ?? "")
    : (message.url ?? "");
  switch (message.ask) {
    case "state": {
      const state = stateOfPage(settings, sender);
      if (message.isNew && state.enabled && sender.frameId === 0) void reloadRules(url, false);
      return state;
    }
    case "rules":
      return ruleHost.rules(url);
    case "rewrite":
      return ruleHost.rewrite(url, message.outlines, message.seed, message.page);
    case "toggle":
      return void (await changeSettings((stored) => (stored.enabled = !stored.enabled)));
    case "reload":
      return reloadRules(url, true);
    case "status":
      return sender.url?.startsWith(chrome.runtime.getURL("")) ? statusAt(url) : undefined;
  }
}

chrome.runtime.onMessage.addListener((message, sender, respond) => {
  answer(message, sender).then(
    (result) => respond({ result }),
    (error) => respond({ error: String(error?.message ?? error) }),
  );
  return true;
});

chrome.storage.onChanged.addListener((changes) => {
  if (!("settings" in changes)) return;
  currentSettings = takeUpSettings();
  void currentSettings.then(() => tellPages({}));
});

chrome.runtime.onStartup.addListener(() => void reloadRules("", false));

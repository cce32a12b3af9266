guarded(async () => {
  // The page can also be opened in a tab of its own, as popup.html?tab=ID.
  const named = new URLSearchParams(location.search).get("tab");
  const tab = named
    ? await chrome.tabs.get(Number(named))
    : (await chrome.tabs.query({ active: true, currentWindow: true }))[0];
  const site = siteOf(tab.url);
  const settings = await loadSettings();

  /**
   * @param {string} selector
   * @param {boolean} checked
   * @param {(stored: Settings, on: boolean) => unknown} change
   */
  function bind(selector, checked, change) {
    const box = field(selector);
    box.checked = checked;
    box.onchange = () =>
      guarded(async () => void (await changeSettings((stored) => change(stored, box.checked))));
  }

  bind("#enabled", settings.enabled, (stored, on) => (stored.enabled = on));
  bind("#highlight", settings.highlight, (stored, on) => (stored.highlight = on));
  bind("#off-here", settings.offSites.includes(site), (stored, off) => {
    stored.offSites = stored.offSites.filter((other) => other !== site).concat(off ? [site] : []);
  });
  field("#site").textContent = site || "this site";
  field("#off-here").disabled = !site;
  field("#options").onclick = () => chrome.runtime.openOptionsPage();
  field("#add").onsubmit = (event) => {
    event.preventDefault();
    guarded(async () => {
      const rule = { find: field("#find").value.trim(), replace: field("#replace").value };
      await changeSettings((stored) => {
        stored.quickRules = [...stored.quickRules.filter(({ find }) => find !== rule.find), rule];
      });
      field("#find").value = field("#replace").value = "";
      field("#find").focus();
      return `Added a rule for “${rule.find}”.`;
    });
  };

  /** @type {Map<number, number>} */
  const counts = new Map();
  const port = chrome.tabs.connect(tab.id ?? 0);
  port.onMessage.addListener(({ frame, count }) => {
    const total = [...counts.set(frame, count).values()].reduce((sum, one) => sum + one);
    field("#count").textContent = `${counted(total, "change")} on this page`;
  });
  port.onDisconnect.addListener(() => {
    if (chrome.runtime.lastError) field("#count").textContent = "Reword is not running in this tab";
  });

  /** @type {{sources: SourceReport[]}} */
  const { sources } = await askBackground({ ask: "status", url: tab.url });
  if (sources.some(({ errors }) => errors.length > 0)) {
    throw new Error("Some rules have errors. See the options.");
  }
});

void (async function runUserscript() {
  /** @param {string} name */
  const addressOf = (name) =>
    new URL(name in FILES ? name.replace(/[%#?]/g, encodeURIComponent) : name, "file:///").href;
  const { json_url, replacements, ...settings } = SETTINGS.settings;
  const inputs = [...SETTINGS.rules, json_url, replacements]
    .filter(Boolean)
    .map((name) =>
      Array.isArray(name) ? { folder: name.map(addressOf) } : { address: addressOf(String(name)) },
    );
  const embedded = new Map(Object.entries(FILES).map(([name, text]) => [addressOf(name), text]));
  const host = new RuleHost(
    await startEngine(() => void goOnWithoutTables()),
    managerSurroundings(embedded),
  );
  const page = new LivePage(host);
  const notice = new Notice(page);

  async function goOnWithoutTables() {
    if (page.enabled) await page.turnOn();
    await report();
  }

  async function report() {
    const { errors, warnings, notRunning } = (await host.prepare(location.href)).sources[0];
    for (const { file, line, message } of errors)
      console.error(`Reword: ${file}:${line}: ${message}`);
    for (const warning of warnings) console.warn(`Reword: ${warning}`);
    for (const { reason, ids } of notRunning)
      for (const id of ids) console.warn(`Reword: rule "${id}" ${reason}, and does not run here`);
  }

  async function reload() {
    if (page.enabled) {
      page.turnOff();
      await page.turnOn();
    }
    await host.refresh([...host.files.keys()], true);
  }

  function toggle() {
    if (page.enabled) page.turnOff();
    else void page.turnOn();
    notice.show(page.enabled ? "Reword is on" : "Reword is off for this page");
  }

  host.onFetched = async (hasNewText) => {
    if (hasNewText && page.enabled) await page.turnOn();
    await report();
    // The file that has come may include others, of which there are copies.
    await host.refresh(host.takeStale(), false);
  };

  const { disable, format } = SETTINGS;
  await host.setSources([{ inputs, disable, format, settings: withoutGestures(settings) }]);
  await page.turnOn();
  await report();
  const gestures = readGestures(settings);
  watchGestures(
    () => gestures,
    (command) => void (command === "reload" ? reload() : toggle()),
  );
  await host.refresh(host.takeStale(), false);
})();

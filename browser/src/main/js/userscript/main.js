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
  const host = new RuleHost(await startEngine(), managerSurroundings(embedded));
  const page = new LivePage(host);

  async function report() {
    const { errors, warnings, notRunning } = (await host.prepare(location.href)).sources[0];
    for (const { file, line, message } of errors)
      console.error(`Reword: ${file}:${line}: ${message}`);
    for (const warning of warnings) console.warn(`Reword: ${warning}`);
    for (const id of notRunning) console.warn(`Reword: rule "${id}" does not run in a browser`);
  }

  /**
   * @param {string[]} addresses
   * @param {boolean} asked
   */
  async function reload(addresses, asked) {
    if (!(await host.refresh(addresses, asked)) && !asked) return;
    await report();
    if (!page.enabled) return;
    if (asked) page.turnOff();
    await page.turnOn();
  }

  const { disable, format } = SETTINGS;
  await host.setSources([{ inputs, disable, format, settings: withoutGestures(settings) }]);
  await page.turnOn();
  await report();
  const gestures = readGestures(settings);
  watchGestures(
    () => gestures,
    (command) => {
      if (command === "reload") void reload([...host.files.keys()], true);
      else if (page.enabled) page.turnOff();
      else void page.turnOn();
    },
  );
  await reload(host.takeStale(), false);
})();

{
  /** @type {SourceCard[]} */
  let cards = [];

  /** @type {string[]} */
  let formats = [];

  const showStatus = async () => {
    /** @type {{sources: SourceReport[], notes: string[]}} */
    const { sources, notes } = await askBackground({ ask: "status" });
    cards.filter((card) => card.saved).forEach((card, i) => card.show(sources[i]));
    field("#notes").replaceChildren(
      ...notes.map((textContent) =>
        Object.assign(document.createElement("li"), { className: "warning", textContent }),
      ),
    );
  };

  const store = () =>
    changeSettings((stored) => (stored.sources = cards.flatMap((card) => card.saved ?? [])));

  /** @param {SourceCard} [edited] */
  const saveSources = async (edited) => {
    await (edited ? edited.save(store) : store());
    await showStatus();
    return "Saved.";
  };

  /** @param {Partial<StoredSource>} given */
  const addCard = (given) => {
    const card = new SourceCard(
      checkedSettings({ version: 1, sources: [given] }).sources[0],
      formats,
    );
    const save = () => saveSources(card);
    card.form.onsubmit = (event) => {
      event.preventDefault();
      guarded(save);
    };
    card.control("enabled").onchange = () => card.form.reportValidity() && guarded(save);
    card.control("drop").onclick = () => {
      const hasContent = card.saved || card.isEdited();
      if (hasContent && !confirm(`Remove “${card.control("title").value}”?`)) return;
      cards = cards.filter((other) => other !== card);
      card.form.remove();
      field("#add-text").focus();
      guarded(saveSources);
    };
    card.control("up").onclick = () => {
      const index = cards.indexOf(card);
      if (index === 0) return;
      card.form.after(cards[index - 1].form);
      cards.splice(index - 1, 2, card, cards[index - 1]);
      guarded(saveSources);
    };
    cards.push(card);
    field("#sources").append(card.form);
    return card;
  };

  /**
   * @param {string} selector
   * @param {"quickRules" | "offSites"} key
   * @param {string[]} labels
   */
  const showList = (selector, key, labels) =>
    field(selector).replaceChildren(
      ...labels.map((label, index) => {
        const item = Object.assign(document.createElement("li"), { textContent: label });
        const button = Object.assign(document.createElement("button"), { textContent: "Remove" });
        button.ariaLabel = `Remove ${label}`;
        button.onclick = () =>
          guarded(
            async () => void (await changeSettings((stored) => stored[key].splice(index, 1))),
          );
        item.append(button);
        return item;
      }),
    );

  const showLists = async () => {
    const { quickRules, offSites, gestures } = await loadSettings();
    const rules = quickRules.map(({ find, replace }) => `${find} → ${replace || "(nothing)"}`);
    showList("#quick", "quickRules", rules);
    showList("#sites", "offSites", offSites);
    field("#gestures").checked = gestures;
  };

  const showAll = async () => {
    /** @type {Names} */
    const names = await askBackground({ ask: "status" });
    formats = names.formats;
    field("#add-pack").replaceChildren(
      new Option("Add a pack", ""),
      ...names.packs.map((name) => new Option(name)),
    );
    cards = [];
    field("#sources").replaceChildren();
    for (const source of (await loadSettings()).sources) addCard(source).saved = source;
    for (const { index, name, kind, fields } of takeDrafts()) {
      const own = cards[index]?.saved;
      // The edits of a source that another tab has moved or removed become a new one.
      (own && own.name === name && own.kind === kind ? cards[index] : addCard({ kind })).fill(
        fields,
      );
    }
    await showLists();
    await showStatus();
  };

  /** @param {(name: string, text: string) => Promise<string>} use */
  const pickFile = (use) => {
    const picker = field("#picker");
    picker.onchange = () =>
      guarded(async () => {
        const [file] = picker.files ?? [];
        const text = decodeRules(await file.arrayBuffer());
        picker.value = "";
        return use(file.name, text);
      });
    picker.click();
  };

  field("#add-text").onclick = () => addCard({ name: "My rules" }).control("text").focus();
  field("#add-address").onclick = () =>
    addCard({ name: "Shared rules", kind: "address" }).control("address").focus();
  field("#add-file").onclick = () =>
    pickFile((name, value) => saveSources(addCard({ name, value })));
  field("#add-pack").onchange = () => {
    const name = field("#add-pack").value;
    field("#add-pack").value = "";
    addCard({ name, kind: "address", value: `pack:${name}` })
      .control("address")
      .form?.requestSubmit();
  };
  field("#reload").onclick = () =>
    guarded(async () => {
      await askBackground({ ask: "reload" });
      await showStatus();
      return "Reloaded.";
    });
  field("#gestures").onchange = () =>
    guarded(async () => {
      await changeSettings((stored) => (stored.gestures = field("#gestures").checked));
    });
  field("#export").onclick = () =>
    guarded(async () => {
      const file = new Blob([JSON.stringify(await loadSettings(), null, 2)]);
      const link = { href: URL.createObjectURL(file), download: "reword-settings.json" };
      Object.assign(document.createElement("a"), link).click();
    });
  field("#import").onclick = () =>
    pickFile(async (name, text) => {
      const settings = checkedSettings(JSON.parse(text));
      if (cards.length > 0 && !confirm(`Replace all settings by those of ${name}?`)) return "";
      await chrome.storage.local.set({ settings });
      await showAll();
      return `Imported ${name}.`;
    });
  chrome.storage.onChanged.addListener(() => void showLists());
  chrome.runtime.onMessage.addListener(({ tell }) => void (tell === "fetched" && showStatus()));
  // Drafts outlast a reload but not the tab, and a page cannot tell which of the two is coming.
  addEventListener("beforeunload", (event) => {
    if (cards.some((card) => card.isEdited())) event.preventDefault();
  });
  addEventListener("pagehide", () => cards.length > 0 && keepDrafts(cards));
  guarded(showAll);
}

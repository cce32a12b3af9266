{
  /** @param {object} message */
  const ask = async (message) => {
    const { result, error } = await chrome.runtime.sendMessage(message);
    if (error) throw new Error(`Reword: ${error}`);
    return result;
  };
  const page = new LivePage({
    rules: (url) => ask({ ask: "rules", url }),
    rewrite: (url, outlines, seed, page) => ask({ ask: "rewrite", url, outlines, seed, page }),
  });
  const highlights = new Highlights(page);
  const notice = new Notice(page);
  let lastNotice = "";

  /** @type {Set<chrome.runtime.Port>} */
  const popups = new Set();

  /** @type {Gestures} */
  let gestures = {};
  const frame = Math.random();

  const tellCount = () =>
    popups.forEach((port) => port.postMessage({ frame, count: page.editor.count() }));

  /** @param {{isNew?: boolean, restart?: boolean}} cause */
  const follow = async ({ isNew, restart }) => {
    /** @type {PageState} */
    const state = await ask({ ask: "state", url: location.href, isNew });
    gestures = state.gestures;
    const isSwitched = lastNotice !== "" && lastNotice !== state.notice;
    lastNotice = state.notice;
    if (isSwitched && window === top && !document.hidden) notice.show(state.notice);
    highlights.set(state.enabled && state.highlight);
    if (restart || !state.enabled) page.turnOff();
    if (state.enabled) await page.turnOn();
  };

  page.onSettled = () => {
    tellCount();
    void highlights.update();
  };
  chrome.runtime.onMessage.addListener((message) => void follow(message));
  chrome.runtime.onConnect.addListener((port) => {
    popups.add(port);
    port.onDisconnect.addListener(() => popups.delete(port));
    tellCount();
  });
  // A page that comes back from the history has missed our messages.
  addEventListener("pageshow", (event) => event.persisted && void follow({}));
  if (window === top) {
    watchGestures(
      () => gestures,
      (command) => void ask({ ask: command, url: location.href }),
    );
  }
  void follow({ isNew: true });
}

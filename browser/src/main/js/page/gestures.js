/* exported watchGestures */

const CONTROL_ELEMENTS =
  ":any-link, button, input, select, textarea, label, summary, audio, video, canvas";

const CONTROL_ROLES = new Set(
  `button checkbox combobox link listbox menuitem menuitemcheckbox menuitemradio option radio
  scrollbar slider spinbutton switch tab treeitem`.split(/\s+/),
);

/**
 * Whether a click is on a link, a control or an editor. A control that a script has made of plain
 * elements is told by its pointer.
 *
 * @param {PointerEvent} click
 */
function hitsControl(click) {
  const path = click.composedPath().filter((target) => target instanceof Element);
  return (
    (path.length > 0 && getComputedStyle(path[0]).cursor === "pointer") ||
    path.some(
      (element) =>
        element.matches(CONTROL_ELEMENTS) || hasRole(element, CONTROL_ROLES) || isEditor(element),
    )
  );
}

/**
 * Whether there is selected text at a click. A double click on empty space selects the nearest
 * word too, however far off that is, and is not meant to.
 *
 * @param {MouseEvent} click
 */
function isAtSelection({ x, y }) {
  const reach = 32;
  const selection = getSelection();
  if (!selection?.toString().trim()) return false;
  // Of a selection in a shadow root, the place is not told.
  if (selection.isCollapsed) return true;
  const { left, right, top, bottom } = selection.getRangeAt(0).getBoundingClientRect();
  return x > left - reach && x < right + reach && y > top - reach && y < bottom + reach;
}

/**
 * Gives commands for rows of clicks or taps, which keep their usual effect. A click that selects
 * text or works a control is meant for the page: it does not count, and ends a row on the grid.
 *
 * @param {() => Gestures} current
 * @param {(command: "reload" | "toggle") => void} obey
 */
function watchGestures(current, obey) {
  const longestMove = 12;
  const reloadEvents = ["config_update", "forse_update_replacements", "update_replacements"];
  /** @type {{time: number, cell: number}[]} */
  let clicks = [];
  /** @type {number[]} */
  let burstTimes = [];
  let down = { x: 0, y: 0, onControl: false };

  /**
   * @param {PointerEvent} click
   * @param {Binds} grid
   */
  function onGrid(click, { click_interval, n, m, events }) {
    const column = Math.min(n - 1, Math.floor(click.clientX / Math.floor(innerWidth / n)));
    const row = Math.min(m - 1, Math.floor(click.clientY / Math.floor(innerHeight / m)));
    clicks = clicks.filter(({ time }) => click.timeStamp - time <= click_interval);
    clicks.push({ time: click.timeStamp, cell: row * n + column + 1 });
    for (const [event, cells] of Object.entries(events)) {
      const last = clicks.slice(-cells.length).map(({ cell }) => cell);
      if (last.join() === cells.join()) {
        clicks = [];
        return obey(reloadEvents.includes(event) ? "reload" : "toggle");
      }
    }
  }

  /**
   * @param {PointerEvent} click
   * @param {NonNullable<Gestures["burst"]>} burst
   */
  function onBurst(click, { max_clicks, max_time_ms }) {
    burstTimes = burstTimes.filter((time) => click.timeStamp - time < max_time_ms);
    if (burstTimes.push(click.timeStamp) >= max_clicks) {
      burstTimes = [];
      obey("reload");
    }
  }

  // Pointer events, since Safari sends no click for a tap on plain text.
  addEventListener(
    "pointerdown",
    (event) => {
      if (!event.isTrusted) return;
      down = { x: event.x, y: event.y, onControl: hitsControl(event) };
    },
    true,
  );
  addEventListener(
    "pointerup",
    (event) => {
      // A page must not be able to give commands.
      if (!event.isTrusted || event.button !== 0) return;
      if (down.onControl || isAtSelection(event)) return void (clicks = []);
      if (Math.hypot(event.x - down.x, event.y - down.y) > longestMove) return;
      const { grid, burst } = current();
      if (grid) onGrid(event, grid);
      if (burst) onBurst(event, burst);
    },
    true,
  );
  // A double tap selects only after its last pointer event.
  addEventListener("dblclick", (event) => isAtSelection(event) && (clicks = []), true);
}

/* exported watchGestures */

/**
 * Gives commands for rows of clicks or taps, which keep their usual effect.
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
  let down = { x: 0, y: 0 };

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
  addEventListener("pointerdown", (event) => (down = event), true);
  addEventListener(
    "pointerup",
    (event) => {
      // A page must not be able to give commands.
      if (!event.isTrusted || event.button !== 0) return;
      if (Math.hypot(event.x - down.x, event.y - down.y) > longestMove) return;
      const { grid, burst } = current();
      if (grid) onGrid(event, grid);
      if (burst) onBurst(event, burst);
    },
    true,
  );
}

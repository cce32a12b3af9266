/* exported readGestures, withoutGestures */

/**
 * Reads Word Text Replace's `binds` and `reload_config_event`. With neither, the usual grid is on.
 *
 * @param {Record<string, unknown>} settings
 * @returns {Gestures}
 */
function readGestures(settings) {
  const events = { config_update: [4, 4, 6, 6], turn_on_off: [6, 6, 4, 4] };
  const otherNames = ["forse_update_replacements", "update_replacements", "swap_on_off"];

  /**
   * @template {object} T
   * @param {string} name
   * @param {T} defaults
   * @returns {T}
   */
  function read(name, defaults) {
    let given = settings[name];
    try {
      if (typeof given === "string") given = JSON.parse(given);
    } catch {
      throw new Error(`"${name}" is not valid JSON`);
    }
    const all = { ...defaults, .../** @type {object} */ (given) };
    for (const [key, value] of Object.entries(all)) {
      if (key !== "events" && !(key in defaults && typeof value === "number" && value >= 1)) {
        throw new Error(`"${name}": "${key}" is unknown, or is not a number from 1`);
      }
    }
    return all;
  }

  const hasBurst = "reload_config_event" in settings;
  const grid = read("binds", { click_interval: 3000, n: 3, m: 2, events });
  for (const [event, cells] of Object.entries(grid.events ?? { missing: [] })) {
    const known = event in events || otherNames.includes(event);
    if (!known || !Array.isArray(cells) || cells.length === 0) {
      throw new Error(`"binds": "${event}" is no event with a list of cells`);
    }
  }
  const burst = read("reload_config_event", { max_clicks: 10, max_time_ms: 3000 });
  return {
    grid: "binds" in settings || !hasBurst ? grid : undefined,
    burst: hasBurst ? burst : undefined,
  };
}

/**
 * The settings that are for the engine, as texts.
 *
 * @param {Record<string, unknown>} settings
 */
function withoutGestures(settings) {
  return Object.fromEntries(
    Object.entries(settings)
      .filter(([name]) => name !== "binds" && name !== "reload_config_event")
      .map(([name, value]) => [name, String(value)]),
  );
}

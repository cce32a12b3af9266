/* exported callWithTables */

/**
 * Calls an engine in this thread, and loads each table of the grammar when a call first needs it.
 * If one cannot be loaded, the engine goes on without the rules that need grammar.
 *
 * The userscript hands this function to a worker as text, so it uses nothing from outside.
 *
 * @param {Engine} engine
 * @param {(name: string) => Promise<Response>} open gives the gzip file of a table
 * @param {() => unknown} onFailure
 * @returns {EngineCall}
 */
function callWithTables(engine, open, onFailure) {
  /** @type {Map<string, Promise<void>>} */
  const loads = new Map();

  /** @param {string} name */
  async function load(name) {
    try {
      const { body } = await open(name);
      const inflated = new Response(body?.pipeThrough(new DecompressionStream("gzip")));
      const bytes = new Int8Array(await inflated.arrayBuffer());
      if (bytes.length === 0) throw new Error("it is empty");
      engine.putTable(name, bytes);
    } catch (error) {
      engine.withdrawTables(`cannot load the table ${name}: ${error}`);
      onFailure();
    }
  }

  engine.offerTables();
  return async (method, calls) => {
    const results = [];
    const awaited = new Set();
    while (results.length < calls.length) {
      try {
        results.push(Reflect.apply(engine[method], engine, calls[results.length]));
      } catch (error) {
        const name = engine.takeWantedTable();
        if (!name || awaited.has(name)) throw error;
        awaited.add(name);
        if (!loads.has(name)) loads.set(name, load(name));
        await loads.get(name);
      }
    }
    return results;
  };
}

/* exported startEngine */

/**
 * Starts the engine in a worker, or in the page's thread where its policy allows none.
 *
 * @param {() => void} onTableFailure
 * @returns {Promise<EngineCall>}
 */
async function startEngine(onTableFailure) {
  const hasTables = Object.keys(TABLES).length > 0;
  const program = `const askFor = (table) => new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => resolve(data);
      postMessage({ table }, [port2]);
    });
    const call = (${hasTables ? callWithTables : callDirectly})(
      (${rewordEngine})(),
      (name) => askFor(name).then(${fromBase64}),
      () => postMessage({ hasFailed: true }));
    onmessage = ({ data, ports }) => call(...data).then(
      (results) => ports[0].postMessage({ results }),
      (error) => ports[0].postMessage({ error: String(error) }));
    postMessage("ready");`;
  try {
    const address = URL.createObjectURL(new Blob([program], { type: "text/javascript" }));
    const worker = new Worker(address);
    await new Promise((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = reject;
    }).finally(() => URL.revokeObjectURL(address));
    worker.onmessage = ({ data, ports }) =>
      data.hasFailed ? onTableFailure() : ports[0].postMessage(TABLES[data.table]);
    return (...call) =>
      new Promise((resolve, reject) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = ({ data }) => {
          port1.close();
          return data.error ? reject(new Error(data.error)) : resolve(data.results);
        };
        worker.postMessage(call, [port2]);
      });
  } catch {
    /** @param {string} name */
    const open = async (name) => fromBase64(TABLES[name]);
    const engine = rewordEngine();
    return inSlices(
      hasTables ? callWithTables(engine, open, onTableFailure) : callDirectly(engine),
    );
  }
}

/**
 * Decodes without an address of `data:`, which a page's policy may forbid.
 *
 * @param {string} text
 */
function fromBase64(text) {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return new Response(bytes);
}

/**
 * Lets the page run between calls.
 *
 * @param {EngineCall} call
 * @returns {EngineCall}
 */
function inSlices(call) {
  const sliceMs = 10;
  return async (method, calls) => {
    const results = [];
    let deadline = 0;
    for (const one of calls) {
      if (performance.now() > deadline) {
        await new Promise((resolve) => setTimeout(resolve));
        deadline = performance.now() + sliceMs;
      }
      results.push(...(await call(method, [one])));
    }
    return results;
  };
}

/* exported startEngine */

/**
 * Starts the engine in a worker, or in the page's thread where its policy allows none.
 *
 * @returns {Promise<EngineCall>}
 */
async function startEngine() {
  const program = `const call = (${callDirectly})((${rewordEngine})());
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
    return inSlices(callDirectly(rewordEngine()));
  }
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

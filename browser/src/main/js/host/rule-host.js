/* exported RuleHost, callDirectly */

/**
 * Calls an engine in this thread.
 *
 * @param {Engine} engine
 * @returns {EngineCall}
 */
function callDirectly(engine) {
  return async (method, calls) => calls.map((call) => Reflect.apply(engine[method], engine, call));
}

/**
 * Supplies the engine with its sources and files, and keeps the last good copy of each address.
 *
 * @implements {Backend}
 */
class RuleHost {
  /**
   * For each address, its newest text, why that could not be had, and its last good text.
   *
   * @type {Map<string, {newest: string, failure: string, good: string}>}
   */
  files = new Map();

  #call;
  #surroundings;
  #sources = "";
  #identity = Math.random();

  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** The addresses whose stored copies are in use. @type {Set<string>} */
  #stale = new Set();

  /**
   * @param {EngineCall} call
   * @param {Surroundings} surroundings
   */
  constructor(call, surroundings) {
    this.#call = call;
    this.#surroundings = surroundings;
  }

  /** @param {RuleSource[]} sources */
  setSources(sources) {
    return this.#inTurn(async () => {
      const json = JSON.stringify(sources);
      if (json !== this.#sources) await this.#call("setSources", [[(this.#sources = json)]]);
    });
  }

  /**
   * Reads the rules for a page. A stored copy serves at once; only a file without one is waited for.
   *
   * @param {string} url
   * @returns {Promise<Prepared>}
   */
  prepare(url) {
    return this.#inTurn(async () => {
      for (;;) {
        /** @type {Prepared} */
        const prepared = JSON.parse((await this.#call("prepare", [[url]]))[0]);
        const missing = prepared.wanted.filter((address) => !this.files.has(address));
        if (missing.length === 0) {
          await Promise.all(prepared.approved.map((address) => this.#keep(address)));
          return prepared;
        }
        await Promise.all(missing.map((address) => this.#obtain(address)));
      }
    });
  }

  /**
   * Fetches files afresh, and says whether any has changed.
   *
   * @param {string[]} addresses
   * @param {boolean} bypassCache
   */
  async refresh(addresses, bypassCache) {
    const changes = addresses.map(async (address) => {
      const old = this.files.get(address);
      const fresh = await this.#fetch(address, bypassCache);
      if (fresh.newest === old?.newest && fresh.failure === old.failure) return false;
      await this.#inTurn(() => this.#put(address, { ...fresh, good: old?.good ?? "" }));
      return true;
    });
    return (await Promise.all(changes)).includes(true);
  }

  /** The addresses that have so far been read from the store alone. Each is given once. */
  takeStale() {
    const stale = [...this.#stale];
    this.#stale.clear();
    return stale;
  }

  /** @param {string} url */
  async rules(url) {
    const { number, idle, css } = await this.prepare(url);
    return { key: `${this.#identity} ${number}`, idle, css, names: await this.names() };
  }

  /** @returns {Promise<Names>} */
  async names() {
    return JSON.parse((await this.#call("names", [[]]))[0]);
  }

  /**
   * @param {string} url
   * @param {string[]} outlines
   * @param {number} seed
   * @returns {Promise<Edit[][]>}
   */
  async rewrite(url, outlines, seed) {
    await this.prepare(url);
    const calls = outlines.map((outline) => [url, outline, seed]);
    return (await this.#call("rewrite", calls)).map((json) => JSON.parse(json));
  }

  /** @param {string} address */
  async #obtain(address) {
    const good = (await this.#surroundings.read(address)) ?? "";
    if (good) this.#stale.add(address);
    const newest = good ? { newest: good, failure: "" } : await this.#fetch(address, false);
    await this.#put(address, { ...newest, good });
  }

  /**
   * @param {string} address
   * @param {boolean} bypassCache
   */
  async #fetch(address, bypassCache) {
    try {
      return { newest: await this.#surroundings.download(address, bypassCache), failure: "" };
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      return { newest: "", failure: `cannot fetch ${address}: ${cause}` };
    }
  }

  /**
   * @param {string} address
   * @param {{newest: string, failure: string, good: string}} file
   */
  async #put(address, file) {
    this.files.set(address, file);
    await this.#call("putFile", [[address, file.newest, file.good, file.failure]]);
  }

  /** @param {string} address */
  async #keep(address) {
    const file = this.files.get(address);
    if (!file || file.failure || file.good === file.newest) return;
    file.good = file.newest;
    await this.#surroundings
      .write(address, file.good)
      .catch((error) => console.warn(`Reword cannot keep a copy of ${address}:`, error));
  }

  /**
   * @template T
   * @param {() => Promise<T>} work
   */
  #inTurn(work) {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }
}

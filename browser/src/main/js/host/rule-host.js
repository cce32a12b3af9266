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
  static #NOT_YET = "it is still being fetched";

  /**
   * For each address, its newest text, why that could not be had, and its last good text.
   *
   * @type {Map<string, {newest: string, failure: string, good: string}>}
   */
  files = new Map();

  /**
   * Is called when a download has brought something new: other text, or only another failure.
   *
   * @type {((hasNewText: boolean) => unknown) | null}
   */
  onFetched = null;

  #call;
  #surroundings;
  #sources = "";
  #identity = Math.random();

  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** The addresses whose stored copies are in use. @type {Set<string>} */
  #stale = new Set();

  /** The latest download of each address, while it lasts. @type {Map<string, Promise<void>>} */
  #downloads = new Map();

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
   * Reads the rules for a page. It never waits for the network: a stored copy serves at once, and
   * a file without one is left out until it comes.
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
          return { ...prepared, sources: prepared.sources.map(RuleHost.#withWaiting) };
        }
        await Promise.all(missing.map((address) => this.#obtain(address)));
      }
    });
  }

  /**
   * Fetches files afresh. Each is taken up as soon as it comes.
   *
   * @param {string[]} addresses
   * @param {boolean} bypassCache
   */
  async refresh(addresses, bypassCache) {
    await Promise.all(
      addresses.map(
        (address) =>
          (!bypassCache && this.#downloads.get(address)) || this.#download(address, bypassCache),
      ),
    );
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
   * @param {string[]} [page]
   * @returns {Promise<(Edit[] | null)[]>}
   */
  async rewrite(url, outlines, seed, page) {
    await this.prepare(url);
    if (page)
      return JSON.parse((await this.#call("rewriteInPage", [[url, outlines, seed, page]]))[0]);
    const calls = outlines.map((outline) => [url, outline, seed]);
    return (await this.#call("rewrite", calls)).map((json) => JSON.parse(json));
  }

  /** @param {string} address */
  async #obtain(address) {
    const good = (await this.#surroundings.read(address)) ?? "";
    if (good) {
      this.#stale.add(address);
      await this.#put(address, { newest: good, failure: "", good });
    } else if (/^https?:/i.test(address)) {
      await this.#put(address, { newest: "", failure: `${address}: ${RuleHost.#NOT_YET}`, good });
      void this.#download(address, false);
    } else {
      await this.#put(address, { ...(await this.#fetch(address, false)), good });
    }
  }

  /**
   * @param {string} address
   * @param {boolean} bypassCache
   */
  #download(address, bypassCache) {
    /** @type {Promise<void>} */
    const download = this.#fetch(address, bypassCache).then((fresh) =>
      this.#inTurn(async () => {
        if (this.#downloads.get(address) !== download) return;
        this.#downloads.delete(address);
        const old = this.files.get(address);
        if (fresh.newest === old?.newest && fresh.failure === old.failure) return;
        await this.#put(address, { ...fresh, good: old?.good ?? "" });
        void this.onFetched?.(fresh.newest !== old?.newest);
      }),
    );
    this.#downloads.set(address, download);
    return download;
  }

  /**
   * A file that has yet to come is no error.
   *
   * @param {SourceReport} report
   * @returns {SourceReport}
   */
  static #withWaiting(report) {
    const errors = report.errors.filter(({ message }) => !message.includes(RuleHost.#NOT_YET));
    const warnings = report.warnings.filter((warning) => !warning.includes(RuleHost.#NOT_YET));
    const waiting =
      errors.length < report.errors.length || warnings.length < report.warnings.length;
    return { ...report, errors, warnings, waiting };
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

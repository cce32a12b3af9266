/* exported download, decodeRules, DOWNLOAD_MS */

/** No rule waits for a download. Chromium stops a worker whose request takes 30 seconds. */
const DOWNLOAD_MS = 25_000;

/**
 * Fetches a rule file, without cookies and without saying which page it is for.
 *
 * @param {string} address
 * @param {boolean} bypassCache
 */
async function download(address, bypassCache) {
  const response = await fetch(address, {
    cache: bypassCache ? "reload" : "no-cache",
    credentials: "omit",
    referrerPolicy: "no-referrer",
    signal: AbortSignal.timeout(DOWNLOAD_MS),
  });
  if (response.status !== 200) throw new Error(`the server answered ${response.status}`);
  return decodeRules(await response.arrayBuffer());
}

/**
 * Reads UTF-8, UTF-16 with a byte order mark, or else Windows-1252.
 *
 * @param {ArrayBuffer} buffer
 */
function decodeRules(buffer) {
  const limitInMegabytes = 64;
  if (buffer.byteLength > limitInMegabytes * 2 ** 20) {
    throw new Error(`it is larger than the limit of ${limitInMegabytes} MB`);
  }
  const mark = new Uint8Array(buffer.slice(0, 2)).join();
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[mark] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(buffer);
  } catch {
    return new TextDecoder("windows-1252").decode(buffer);
  }
}

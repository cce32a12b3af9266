/* exported managerSurroundings */

/**
 * Gets and keeps files through the userscript manager where there is one, and else as a page does.
 *
 * @param {Map<string, string>} embedded
 * @returns {Surroundings}
 */
function managerSurroundings(embedded) {
  const modern = typeof GM === "undefined" ? undefined : GM;
  const request =
    modern?.xmlHttpRequest ?? (typeof GM_xmlhttpRequest === "function" ? GM_xmlhttpRequest : null);
  const getValue = modern?.getValue ?? (typeof GM_getValue === "function" ? GM_getValue : null);
  const setValue = modern?.setValue ?? (typeof GM_setValue === "function" ? GM_setValue : null);

  return {
    async download(url, nocache) {
      const text = embedded.get(url);
      if (text !== undefined) return text;
      if (url.startsWith("file:")) throw new Error("it is not embedded in this script");
      if (!request) return download(url, nocache);
      return new Promise((resolve, reject) => {
        request({
          method: "GET",
          url,
          nocache,
          timeout: DOWNLOAD_MS,
          responseType: "arraybuffer",
          onload(answer) {
            if (answer.status !== 200) reject(new Error(`the server answered ${answer.status}`));
            else if (answer.response instanceof ArrayBuffer) resolve(decodeRules(answer.response));
            else resolve(answer.responseText);
          },
          onerror: () => reject(new Error("the request failed")),
          ontimeout: () => reject(new Error("the request timed out")),
        });
      });
    },

    async read(address) {
      try {
        const key = `reword ${address}`;
        return (getValue ? await getValue(key) : localStorage.getItem(key)) ?? undefined;
      } catch {
        // A sandboxed frame has no storage.
        return undefined;
      }
    },

    async write(address, text) {
      if (setValue) await setValue(`reword ${address}`, text);
      else localStorage.setItem(`reword ${address}`, text);
    },
  };
}

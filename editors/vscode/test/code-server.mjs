// Installs the packed extension in code-server on loopback, and uses it in Chromium.
// See "VS Code" in docs/editors.md for what it needs.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as files from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const codeServer = process.env.CODE_SERVER ?? "code-server";
const reword = process.env.REWORD ?? path.join(root, "reword");
const picture = process.argv[2];
const PATIENCE = 60_000;

const RULES = `# The words of our handbook.
rules:
  - {find: whitelist, replace: allowlist, inflect: noun}
  - {find: utilize, replace: use, inflect: verb}
  - {id: hedge, find: sort of, message: "Say how much, or leave it out."}
`;
const GUIDE = `# Access

A whitelist names the hosts that may connect (see \`whitelist.conf\`).

The gateway utilizes it for each request.

Large lists are sort of slow.
`;

const scratch = files.mkdtempSync(path.join(tmpdir(), "reword-vscode-"));
const read = (/** @type {string} */ name) => files.readFileSync(path.join(scratch, name), "utf8");

/** @param {string} name @param {string} text */
function write(name, text, mode = 0o644) {
  files.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
  files.writeFileSync(path.join(scratch, name), text, { mode });
}

/** @param {string} what @param {() => boolean} holds */
async function eventually(what, holds) {
  for (const end = Date.now() + PATIENCE; !holds(); await sleep(200)) {
    assert.ok(Date.now() < end, what);
  }
  console.log(`ok: ${what}`);
}

/** The workspace names a program of its own, which leaves a trace when it is run. */
function writeWorkspace() {
  write("handbook/reword.yml", RULES);
  write("handbook/guide.md", GUIDE);
  write("handbook/terms.reword.json", '{"rules": [{"find": "a", "severity": "fatal"}]}');
  write("handbook/.vscode/settings.json", '{"reword.path": ".vscode/reword"}');
  write("handbook/.vscode/reword", `#!/bin/sh\n: > ../started\nexec "${reword}" "$@"\n`, 0o755);
  const settings = {
    "security.workspace.trust.startupPrompt": "never",
    "workbench.startupEditor": "none",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "chat.disableAIFeatures": true,
    "editor.minimap.enabled": false,
    "extensions.autoCheckUpdates": false,
    "files.autoSave": "off",
    "json.schemaDownload.enable": false,
    "telemetry.telemetryLevel": "off",
  };
  write("data/User/settings.json", JSON.stringify(settings));
  write("config.yaml", "bind-addr: 127.0.0.1:0\nauth: none\n");
}

/** @param {import("playwright-core").Page} page */
async function useExtension(page) {
  /** @param {string} command */
  const run = async (command) => {
    const row = page.locator(".quick-input-list .monaco-list-row", { hasText: command }).first();
    // The palette closes when the editor, which may still be starting, takes the focus.
    for (let tries = 1; ; tries++) {
      try {
        await page.keyboard.press("F1");
        await page.locator(".quick-input-box input").fill(`>${command}`, { timeout: 10_000 });
        return await row.click({ timeout: 10_000 });
      } catch (error) {
        if (tries === 6) {
          throw error;
        }
        await page.keyboard.press("Escape");
      }
    }
  };
  const open = (/** @type {string} */ name) => page.getByRole("treeitem", { name }).first().click();
  const editorShows = (/** @type {RegExp} */ text) =>
    page.locator(".view-line", { hasText: text }).first().waitFor();
  /** Opens the quick fixes at the start of a word. @param {string} word */
  const openFixes = async (word) => {
    await run("Reword: Search by pattern");
    await page.getByPlaceholder("#Participle").fill(word);
    await page.keyboard.press("Enter");
    await page.getByText(`1 match of ${word}`).waitFor();
    await page.keyboard.press("Enter");
    await page.locator(".editor-instance .monaco-editor.focused").waitFor();
    await page.keyboard.press("Control+.");
    await page.locator(".action-widget").first().waitFor();
  };
  /** @param {string} title */
  const choose = async (title) => {
    const focused = page.locator(".action-widget .monaco-list-row.focused");
    await page.locator(".action-widget .monaco-list-row", { hasText: title }).waitFor();
    while (!(await focused.innerText()).includes(title)) {
      await page.keyboard.press("ArrowDown");
    }
    await page.keyboard.press("Enter");
  };

  await open("guide.md");
  await editorShows(/Access/);
  await run("Reword: Apply to this file");
  await page.getByText("only in a workspace that you trust").first().waitFor();
  assert.ok(!files.existsSync(path.join(scratch, "started")));
  console.log("ok: nothing runs before the workspace is trusted");

  await page.locator(".statusbar").getByText("Restricted Mode").click();
  await page
    .getByRole("button", { name: /^Trust/ })
    .first()
    .click();
  await page.getByText("You trust this folder").waitFor();
  await page.locator(".monaco-modal-editor-block .codicon-close:visible").first().click();
  await page.getByText("You trust this folder").waitFor({ state: "hidden" });
  await run("Notifications: Clear All Notifications");
  await open("guide.md");
  await page.locator(".squiggly-warning").nth(2).waitFor();
  console.log("ok: three findings show");

  await run("View: Toggle Problems");
  await page.getByText("Say how much").first().waitFor();
  await openFixes("whitelist");
  if (picture) {
    await page.screenshot({ path: picture });
  }
  await choose('Replace with "allowlist"');
  await editorShows(/An\sallowlist\snames/);
  await editorShows(/utilizes/);
  console.log("ok: a quick fix mends one finding");

  const fixed = GUIDE.replace("A whitelist", "An allowlist").replace("utilizes", "uses");
  await page.keyboard.press("Control+s");
  await eventually("saving fixes the rest", () => read("handbook/guide.md") === fixed);

  await openFixes("sort");
  await choose('Switch "hedge" off');
  await eventually("switching a rule off saves reword.yml", () =>
    read("handbook/reword.yml").includes("  # - {id: hedge"),
  );

  await open("guide.md");
  await page.locator(".view-line", { hasText: /Large/ }).click();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText("We utilized it.");
  await run("Reword: Apply to this file");
  await editorShows(/We\sused\sit/);
  console.log("ok: the command applies the rules");

  await open("terms.reword.json");
  await page.getByText("Value is not accepted").first().waitFor();
  console.log("ok: the schema checks a rule file");

  write("handbook/.vscode/settings.json", '{"reword.path": "missing/reword"}');
  await page.getByText("To install it").first().waitFor();
  console.log("ok: a missing program is explained");
}

writeWorkspace();
const options = [
  ...["--config", path.join(scratch, "config.yaml")],
  ...["--user-data-dir", path.join(scratch, "data")],
  ...["--extensions-dir", path.join(scratch, "extensions")],
];
// An empty gallery keeps the editor from asking a marketplace.
const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: scratch };
const vsix = path.join(root, "editors/vscode/dist/reword.vsix");
execFileSync(codeServer, [...options, "--install-extension", vsix], { env, stdio: "inherit" });
const server = spawn(codeServer, [...options, "--disable-telemetry", "--disable-update-check"], {
  env,
  detached: true,
  stdio: ["ignore", "pipe", "inherit"],
});
try {
  let log = "";
  server.stdout.on("data", (chunk) => (log += chunk));
  const address = () => log.match(/listening on (http:\/\/127\.0\.0\.1:\d+)/)?.[1];
  await eventually("code-server listens", () => address() !== undefined);
  const browser = await chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  });
  const page = await browser.newPage({ viewport: { width: 1100, height: 600 } });
  try {
    page.setDefaultTimeout(PATIENCE);
    await page.route(
      (url) => url.hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    await page.goto(`${address()}/?folder=${encodeURIComponent(path.join(scratch, "handbook"))}`);
    await useExtension(page);
  } catch (error) {
    await page.screenshot({ path: path.join(root, "editors/vscode/dist/failure.png") });
    throw error;
  } finally {
    await browser.close();
  }
} finally {
  if (server.pid !== undefined && server.exitCode === null) {
    process.kill(-server.pid);
    await once(server, "exit");
  }
  files.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}

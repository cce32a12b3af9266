// Bundles the extension, and packs it with vsce as dist/reword.vsix.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(new URL(".", import.meta.url));
process.chdir(here);

const { metafile } = await build({
  absWorkingDir: here,
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  platform: "node",
  target: "node18",
  external: ["vscode"],
  metafile: true,
});

/** The licence of a bundled package, under its name. @param {string} folder */
function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
}

const bundled = new Set(
  Object.keys(metafile.inputs).flatMap((file) => file.match(/.*node_modules\/[^/]+/) ?? []),
);
writeFileSync("dist/third-party-licenses.txt", [...bundled].map(licenceOf).join("\n\n"));
copyFileSync("../../LICENSE", "dist/LICENSE");
copyFileSync("../../schema/rules.schema.json", "dist/rules.schema.json");

await createVSIX({
  packagePath: "dist/reword.vsix",
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});

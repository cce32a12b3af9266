// What the renderers that run in Node share.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * Renders each Markdown file below the working folder into the folder that the command line names.
 * A file that the tool refuses gets no page.
 *
 * @param {(source: string, path: string) => string | Promise<string>} render
 */
export async function renderPages(render) {
  const paths = readdirSync(".", { recursive: true }).filter((path) => /\.mdx?$/.test(path));
  for (const path of paths.sort()) {
    const page = join(process.argv[2], path.replace(/\.mdx?$/, ".html"));
    try {
      const html = await render(readFileSync(path, "utf8"), path);
      mkdirSync(dirname(page), { recursive: true });
      writeFileSync(page, html);
    } catch (refusal) {
      console.error(`refused: ${path}: ${refusal}`);
    }
  }
}

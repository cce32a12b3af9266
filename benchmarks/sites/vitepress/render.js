// Renders pages with VitePress's own Markdown set-up. What it hands to Vue is shown as code.
import { resolve } from "node:path";
import { createMarkdownRenderer } from "vitepress";
import { renderPages } from "../pages.js";

const markdown = await createMarkdownRenderer(process.cwd(), {
  highlight: (code) => preformatted(code),
});

/** @param {string} code */
function preformatted(code) {
  return `<pre><code>${markdown.utils.escapeHtml(code)}</code></pre>`;
}

await renderPages((source, path) => {
  const page = { path: resolve(path), relativePath: path };
  const html = markdown.render(source, page);
  const { scripts, styles, customBlocks } = page.sfcBlocks;
  const hoisted = preformatted(JSON.stringify([page.frontmatter, scripts, styles, customBlocks]));
  return hoisted + html.replace(/\{\{[^<]*?\}\}/g, "<code>$&</code>");
});

// Compiles pages with the MDX compiler and the syntax that Docusaurus adds, and writes the tree that
// it compiled as HTML. A component is an element, and JavaScript and front matter are code.
import { compile } from "@mdx-js/mdx";
import remarkComment from "@slorber/remark-comment";
import GithubSlugger from "github-slugger";
import { toHtml } from "hast-util-to-html";
import { toString } from "mdast-util-to-string";
import remarkDirective from "remark-directive";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import { visit } from "unist-util-visit";
import { renderPages } from "../pages.js";

const EXPLICIT_ID = /\s*\{#([^}]+)\}$/;
const JAVASCRIPT = ["mdxjsEsm", "mdxFlowExpression", "mdxTextExpression"];
const JSX = ["mdxJsxFlowElement", "mdxJsxTextElement"];

/**
 * Docusaurus also edits the source first, for `{#id}` after a heading and for `:::tip Title`.
 *
 * @param {string} source
 */
function preprocess(source) {
  return source
    .replace(/^(#{1,6} .*?)(?<!\\)\{#/gm, "$1\\{#")
    .replace(/^([ >]*:{3,}\w+) +(\S.*)$/gm, "$1[$2]");
}

function headingIds() {
  return (tree) => {
    const slugger = new GithubSlugger();
    visit(tree, "heading", (heading) => {
      const last = heading.children.at(-1);
      const explicit = last?.type === "text" ? EXPLICIT_ID.exec(last.value) : null;
      if (explicit) last.value = last.value.slice(0, explicit.index);
      heading.data = { hProperties: { id: explicit?.[1] ?? slugger.slug(toString(heading)) } };
    });
  };
}

function directives() {
  return (tree) => {
    visit(tree, ["containerDirective", "leafDirective"], (directive) => {
      directive.data = { hProperties: { ...directive.attributes, class: directive.name } };
    });
    // As in Docusaurus, a colon before a word is only text.
    visit(tree, "textDirective", (directive) => {
      directive.children.unshift({ type: "text", value: `:${directive.name}` });
      directive.data = { hName: "span" };
    });
  };
}

function frontMatterAndFenceOptions() {
  return (tree) => {
    visit(tree, "yaml", (frontMatter) => {
      frontMatter.type = "code";
    });
    visit(tree, "code", (code) => {
      code.data = { hProperties: { title: code.meta } };
    });
  };
}

function toElements(tree) {
  visit(tree, JAVASCRIPT, (script) => {
    const children = [{ type: "text", value: script.value }];
    Object.assign(script, { type: "element", tagName: "code", properties: {}, children });
  });
  visit(tree, JSX, (tag) => {
    const attributes = tag.attributes.map(({ name, value }) => [
      name ?? "spread",
      value?.value ?? value ?? "",
    ]);
    // A component such as Table must not be parsed as the HTML element of that name.
    const tagName = /^[a-z]/.test(tag.name ?? "") ? tag.name : `jsx-${tag.name}`;
    Object.assign(tag, { type: "element", tagName, properties: Object.fromEntries(attributes) });
  });
  return tree;
}

await renderPages(async (source) => {
  let html = "";
  const writeHtml = () => (tree) => {
    html = toHtml(toElements(structuredClone(tree)));
  };
  await compile(preprocess(source), {
    remarkPlugins: [
      remarkFrontmatter,
      remarkGfm,
      remarkDirective,
      remarkComment,
      directives,
      headingIds,
      frontMatterAndFenceOptions,
    ],
    rehypePlugins: [writeHtml],
  });
  return html;
});

import { startGenerate } from "./generate.js";
import { byId } from "./page.js";
import { startRewrite } from "./rewrite.js";
import { startSearch } from "./search.js";

const choices = await (await fetch("v1/choices")).json();

/** For each view, what to do when it is shown. @type {Record<string, () => void>} */
const views = {
  rewrite: startRewrite(choices.packs),
  search: startSearch(),
  generate: startGenerate(choices),
};

function showView() {
  const current = Object.keys(views).find((name) => location.hash === `#${name}`) ?? "rewrite";
  for (const link of document.querySelectorAll("nav a")) {
    const name = String(link.getAttribute("href")).slice(1);
    link.ariaCurrent = name === current ? "page" : null;
    byId(`${name}-view`).hidden = name !== current;
  }
  views[current]();
}

addEventListener("hashchange", showView);
showView();

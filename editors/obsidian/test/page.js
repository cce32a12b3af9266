// Puts the editor's part of the plugin on a page, for the browser tests to drive.
import { EditorView } from "@codemirror/view";
import { Search } from "../src/search";

const host = {
  settings: { showNumberOfMatchesNotification: true, showStandingCount: true, customTags: "" },
  async post(route, request) {
    const body = JSON.stringify(request);
    const response = await fetch(`${location.hash.slice(1)}v1/${route}`, { method: "POST", body });
    const answer = await response.json();
    if (answer.error) throw new Error(answer.error.message);
    return answer;
  },
  notify: (notice) => Object.assign(window, { notice }),
  showCount: (count) => Object.assign(window, { count }),
};
const search = new Search(host);
const doc = "😀 Red **apples** and a `green pears` cat.";
const view = new EditorView({ doc, extensions: search.extension, parent: document.body });
Object.assign(window, { host, search, view });

package dev.reword.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;

class ExtensionIT extends ExtensionEssentials {
  @Test
  void followsTheAddressOfASinglePageSite() {
    open(
        "{\"a\": {\"__urls\": [\"/page\"], \"cat\": \"one\"}, \"b\": {\"__urls\": [\"/next\"], \"cat\": \"two\"}}",
        "<p>cat</p>");
    browser.awaitText("p", "one");
    browser.run("history.pushState(null, '', '/next')");
    browser.awaitText("p", "two");
    browser.run("history.pushState(null, '', '/none')");
    browser.awaitText("p", "cat");
  }

  @Test
  void wrapsDictionaryTermsInAReactPageThatKeepsWorking() throws IOException {
    for (String name : List.of("react", "react-dom")) {
      try (InputStream in =
          getClass()
              .getResourceAsStream(
                  "/META-INF/resources/webjars/%s/18.3.1/umd/%s.production.min.js"
                      .formatted(name, name))) {
        site.put("/" + name + ".js", new String(in.readAllBytes(), UTF_8));
      }
    }
    open(
        Map.of(
            "name",
            "d.json",
            "value",
            "{\"terms\": [{\"terms\": {\"uk\": [\"lorry\"], \"us\": [\"<img>\"]}}]}",
            "settings",
            Map.of("from", "uk", "to", "us", "css", ".replaced-term {color: rgb(1, 2, 3)}")),
        """
        <div id=root></div><script src=/react.js></script><script src=/react-dom.js></script><script>
        function App() {
          const [n, setN] = React.useState(0);
          return React.createElement('button', {onClick: () => setN(n + 1)}, n < 2 && `A lorry, ${n}. `, 'One lorry.');
        }
        ReactDOM.createRoot(root).render(React.createElement(App));
        </script>""");
    browser.awaitText("button", "A <img>, 0. One <img>.");
    assertThat(
            browser.run(
                "const s = document.querySelector('span.replaced-term'); return s.title + getComputedStyle(s).color + document.images.length"))
        .isEqualTo("lorryrgb(1, 2, 3)0");
    browser.find("button").click();
    browser.awaitText("button", "A <img>, 1. One <img>.");
    browser.find("button").click();
    browser.awaitText("button", "One <img>.");
    install(Map.of("enabled", false));
    browser.await(
        "root.innerHTML + root.firstChild.childNodes.length + document.adoptedStyleSheets.length",
        "<button>One lorry.</button>10");
  }

  @Test
  void runsAPack() {
    install(Map.of());
    toOptions("options.html");
    browser.find("#add-pack option:nth-child(2)").click();
    browser.awaitPart(".card .report", " rules (native)");
    toPage();
    browser.driver.get(site.put("/page", "<p>Grey colours. She practised.</p>"));
    browser.awaitText("p", "Gray colors. She practiced.");
  }

  @Test
  void suggestionModeOnlyMarks() {
    open(
        Map.of(
            "name",
            "d.json",
            "value",
            "{\"terms\": [{\"terms\": {\"uk\": [\"lorry\"], \"us\": [\"truck\"]}}]}",
            "settings",
            Map.of("from", "uk", "to", "us", "suggestionMode", "true")),
        "<p>A lorry.</p>");
    browser.await(
        "document.querySelector('p').innerHTML",
        "A <span class=\"replaced-term\" data-replacement-options=\"['truck']\">lorry</span>.");
  }

  @Test
  void reloadsAnAddressAndKeepsTheLastGoodCopy() {
    String address = site.put("/r.json", "{\"cat\": \"one\"}");
    open(
        Map.of(
            "name",
            "r",
            "kind",
            "address",
            "value",
            address,
            "settings",
            Map.of("reload_config_event", "{\"max_clicks\": 3}", "binds", "{}")),
        "<p>cat</p>");
    browser.awaitText("p", "one");
    site.put("/r.json", "{\"cat\": \"two\"}");
    browser.press(false, 4, 4, 6, 6);
    browser.awaitText("p", "two");
    site.put("/r.json", "{\"cat\": \"three\"}");
    browser.press(true, 2, 2, 2);
    browser.awaitText("p", "three");
    site.put("/r.json", "{\"cat\": \"four\"}");
    browser.driver.navigate().refresh();
    browser.awaitText("p", "four");
    site.put("/r.json", "{broken");
    toOptions("options.html");
    browser.find("#reload").click();
    browser.awaitPart(".card .report", "using the last good copy");
    site.files.remove("/r.json");
    browser.find("#reload").click();
    browser.awaitPart("#notes", "404");
    toPage();
    browser.driver.navigate().refresh();
    browser.awaitText("p", "four");
  }

  @Test
  void aPageCanNeitherGiveCommandsNorReachTheExtension() {
    open(SWAP, "<p>cat</p>");
    browser.awaitText("p", "dog");
    browser.run(
        "for (const x of [9, 9, 1, 1]) for (const type of ['pointerdown', 'pointerup']) dispatchEvent(new PointerEvent(type, {clientX: innerWidth * x / 10, clientY: innerHeight - 1}))");
    browser.await(
        "fetch('" + home + "manifest.json').then(() => 'read', () => 'refused')", "refused");
    assertThat(browser.run("return typeof LivePage + typeof window.chrome?.runtime"))
        .isEqualTo("undefinedundefined");
    browser.run("document.body.append('dog')");
    browser.awaitText("body", "dogcat");
  }

  @Test
  void leavesCodeEditorsAndTerminalsAlone() {
    StringBuilder body = new StringBuilder();
    for (String mark :
        List.of(
            "role=code",
            "role='TextBox generic'",
            "class=monaco-editor",
            "class='x ace_editor'",
            "class=CodeMirror",
            "class=cm-editor",
            "class='terminal xterm'",
            "class=notranslate")) {
      body.append("<div %s><div>cat</div></div><p>old <b %s>cat</b> hat</p>".formatted(mark, mark));
    }
    open(SWAP, "<main>" + body + "</main><p id=last class=xterm-help>cat</p>");

    browser.awaitText("#last", "dog");

    browser.awaitText("main", "catold cat hat".repeat(8));
  }

  @Test
  void restoresWhatBecomesAnEditorAndIgnoresOtherClasses() {
    open(
        SWAP,
        "<div id=e><p>cat</p><div id=h></div></div><p id=plain>cat</p><script>h.attachShadow({mode: 'open'}).innerHTML = 'cat'</script>");
    String texts = "e.textContent + h.shadowRoot.textContent + plain.textContent";
    browser.await(texts, "dogdogdog");
    browser.run(
        "window.writes = 0; new MutationObserver(() => writes++).observe(plain, {characterData: true, subtree: true}); plain.className = 'active'; e.className = 'ace_editor'");
    browser.await(texts, "catcatdog");
    browser.run("e.className = ''");
    browser.await(texts, "dogdogdog");
    assertThat(browser.run("return writes")).isEqualTo(0L);
  }

  @Test
  void doubleClicksThatSelectWordsGiveNoCommand() {
    open(
        SWAP,
        "<style>span {position: fixed; top: 75%}</style><p>cat</p><span id=l style=left:10%>left</span> <span id=r style=left:85%></span><script>r.attachShadow({mode: 'open'}).innerHTML = 'right'</script>");
    browser.awaitText("p", "dog");

    for (String word : List.of("#r", "#l", "#r", "#r", "#l", "#l")) {
      new Actions(browser.driver).doubleClick(browser.find(word)).perform();
      browser.driver.resetInputState();
    }

    assertThat(browser.run("return getSelection().toString().trim()")).isEqualTo("left");
    assertStillOn();
  }

  @Test
  void doubleClicksOnEmptySpaceGiveACommand() {
    open(SWAP, "<p>cat</p>");
    browser.awaitText("p", "dog");

    for (int x : List.of(1000, 100)) {
      new Actions(browser.driver).moveToLocation(x, 600).doubleClick().perform();
      browser.driver.resetInputState();
    }

    browser.awaitText("p", "cat");
  }

  @Test
  void clicksOnLinksAndControlsGiveNoCommand() {
    open(
        SWAP,
        "<style>#over > * {position: fixed; inset: 0; width: 100%; height: 100%}</style><p>cat</p><div id=over></div>");
    browser.awaitText("p", "dog");
    for (String control :
        List.of(
            "<a href=# style=cursor:default></a>",
            "<button></button>",
            "<div role=tab></div>",
            "<div style=cursor:pointer></div>",
            "<div class=xterm></div>")) {
      browser.run("over.innerHTML = arguments[0]", control);
      browser.press(false, 6, 6, 4, 4);
      assertStillOn();
    }
  }

  /** A command would reach the worker before the new text does. */
  private void assertStillOn() {
    browser.run("document.querySelector('p').textContent = 'old hat'");
    browser.awaitText("p", "new cap");
    assertThat(browser.run("return document.querySelector('[role=alert]')")).isNull();
  }

  @Test
  void countsRulesForOtherAddressesAndSaysWhereTheyApply() {
    open(
        "{'a': {'__urls': ['/page', 'b.example'], 'cat': 'one', 'dog': 'two', 'in': {'__urls': ['/news'], 'x': 'y'}}}"
            .replace('\'', '"'),
        "<p>cat</p>");
    browser.awaitText("p", "one");
    toOptions("options.html");
    browser.awaitText(
        ".card .report",
        "3 rules (word-text-replace)Only at /page or b.example: 2 rules"
            + "Only at /page or b.example, and there at /news: 1 rule");
  }

  @Test
  void keepsUnsavedEditsOfTheOptionsOverAReload() {
    String asks = "!dispatchEvent(new Event('beforeunload', {cancelable: true}))";
    String texts = "[...document.querySelectorAll('[name=text]')].map(area => area.value).join()";
    open("a: b", "");
    toOptions("options.html");
    browser.awaitPart(".card .report", "1 rule");
    browser.await(asks, false);
    browser.find("[name=text]").sendKeys("c");
    browser.find("#add-text").click();
    browser.find(".card + .card [name=text]").sendKeys("d: e");

    browser.driver.navigate().refresh();

    browser.await(texts, "a: bc,d: e");
    browser.await(asks, true);
    browser.await("loadSettings().then(s => s.sources.map(one => one.value).join())", "a: b");
    browser.find("[name=discard]").click();
    browser.find(".card + .card .primary").click();
    browser.awaitText("#notice", "Saved.");
    browser.await(asks, false);
    browser.driver.navigate().refresh();
    browser.await(texts, "a: b,d: e");
  }

  @Test
  void aRunawayRegexIsTakenOutAndNamed() {
    open(
        "rules: [{regex: '(a+)+b', id: runaway, replace: x}, {find: cat, replace: dog}]",
        "<p>b " + "a".repeat(60) + " cat</p>");
    browser.awaitPart("p", "dog");
    toOptions("options.html");
    browser.awaitPart("#notes", "runaway");
  }

  @Test
  void theOptionsPageShowsFaultsAndWhatDoesNotRun() throws IOException {
    install(Map.of());
    toOptions("options.html");
    browser.await("!!document.querySelector('#add-text').onclick", true);
    browser.find("#add-text").click();
    browser.find("[name=text]").sendKeys("rules:\n  - {find: a, replase: b}");
    browser.find(".card .primary").click();
    browser.awaitPart(".card .report", "line 2, column 15: rule \"a\": unknown key \"replase\"");
    browser.find("[name=text]").clear();
    browser
        .find("[name=text]")
        .sendKeys(
            "rules:\n  - {find: go, inflect: verb}\n  - {match: '[<x>#Noun]', replace: $<x>}\n  - {find: b, agree: plural, replace: c}");
    browser.find(".card .primary").click();
    browser.awaitText(
        ".card .report",
        "0 rules (native)Not running in the browser, as each needs the parser: b"
            + "Not running in the browser, as each belongs with a rule that has \"agree\": go, [<x>#Noun]");
    browser.photograph("options");
  }

  @Test
  void exportsAndImportsSettingsAndAddsAFile(@TempDir Path folder) throws IOException {
    install(Map.of("offSites", List.of("a.example")));
    toOptions("options.html");
    browser.awaitPart("#sites", "a.example");
    browser.run(
        "HTMLInputElement.prototype.click = () => {}; HTMLAnchorElement.prototype.click = function () { window.exported = fetch(this.href).then(r => r.text()) }; window.confirm = () => true");
    browser.find("#add-file").click();
    browser
        .find("#picker")
        .sendKeys(
            Files.writeString(
                    folder.resolve("terms.csv"),
                    "find,replace\ncafé,bar\n",
                    StandardCharsets.UTF_16)
                .toString());
    browser.awaitPart(".card .report", "1 rule (glossary)");
    browser.find("#export").click();
    browser.await("!!window.exported", true);
    String exported = (String) browser.driver.executeAsyncScript("exported.then(arguments[0])");
    assertThat(exported).contains("\"version\": 1", "café");
    browser.find("#import").click();
    browser
        .find("#picker")
        .sendKeys(
            Files.writeString(
                    folder.resolve("new.json"),
                    exported.replace("\"version\": 1", "\"version\": 2"))
                .toString());
    browser.awaitPart("#notice", "later version");
    browser.find("#import").click();
    browser
        .find("#picker")
        .sendKeys(
            Files.writeString(
                    folder.resolve("same.json"), exported.replace("a.example", "b.example"))
                .toString());
    browser.awaitPart("#sites", "b.example");
  }
}

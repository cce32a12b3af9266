package dev.reword.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.Chromium;
import dev.reword.testing.LoopbackSite;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

class ExtensionIT {
  private static final String SWAP =
      "rules: [{find: cat, replace: dog}, {find: dog, replace: cat}, {find: old hat, replace: new cap}]";
  private static Chromium browser;
  private static LoopbackSite site;
  private static String home;
  private static String optionsTab;
  private static String pageTab;

  @BeforeAll
  static void start() throws IOException, InterruptedException, NoSuchAlgorithmException {
    String folder = Path.of("target/extension").toRealPath().toString();
    StringBuilder id = new StringBuilder();
    HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(folder.getBytes(UTF_8)), 0, 16)
        .chars()
        .forEach(c -> id.append((char) ('a' + Character.digit(c, 16))));
    home = "chrome-extension://" + id + "/";
    site = new LoopbackSite();
    browser = new Chromium("--load-extension=" + folder);
    pageTab = browser.driver.getWindowHandle();
    optionsTab = browser.driver.switchTo().newWindow(WindowType.WINDOW).getWindowHandle();
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(Chromium::close);
    site.close();
  }

  private static void toOptions(String page) {
    browser.driver.switchTo().window(optionsTab).get(home + page);
  }

  private static void toPage() {
    browser.driver.switchTo().window(pageTab);
  }

  private static void install(Map<String, Object> settings) {
    toOptions("options.html");
    browser.driver.executeAsyncScript(
        "chrome.storage.local.set({settings: {version: 1, ...arguments[0]}}).then(() => chrome.runtime.sendMessage({ask: 'status'})).then(arguments[1])",
        settings);
    toPage();
  }

  private static void open(String rules, String html) {
    open(Map.of("name", "rules", "value", rules), html);
  }

  private static void open(Map<String, Object> source, String html) {
    install(Map.of("sources", List.of(source)));
    browser.driver.get(site.put("/page", "<!doctype html>" + html));
  }

  private static void toPopup() {
    toOptions("options.html");
    toOptions(
        "popup.html?tab="
            + browser.driver.executeAsyncScript(
                "chrome.tabs.query({url: 'http://127.0.0.1/*'}).then(tabs => arguments[0](tabs[0].id))"));
    browser.awaitText("#site", "127.0.0.1");
  }

  @Test
  void rewritesProseOnceAndOffRestoresItExactly() {
    String body =
        "<p id=\"a\">An old <b>hat</b>, a cat &amp; a dog.</p><p id=\"b\"><code>cat</code><textarea>cat</textarea><span contenteditable=\"\">cat</span><i role=\"textbox\"></i></p>";
    open(
        SWAP,
        "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'\"><title>Cat</title>"
            + body);
    browser.awaitText("#a", "A new cap, a dog & a cat.");
    assertThat(browser.run("return document.title + b.textContent")).isEqualTo("Dogcatcatcat");
    browser.run("a.lastChild.appendData(' Cat!'); a.append(' dog')");
    browser.awaitText("#a", "A new cap, a dog & a cat. Dog! cat");
    browser.press(false, 1, 6, 6, 4, 4);
    browser.await("document.body.innerHTML", body.replace("dog.", "dog. Cat! dog"));
    browser.press(true, 6, 6, 4, 4);
    browser.awaitPart("#a", "A new cap");
  }

  @Test
  void followsFramesShadowRootsAndLaterNodes() {
    site.put("/inner", "<p>cat</p>");
    open(
        SWAP,
        "<iframe src=/inner></iframe><iframe srcdoc='<p>cat</p>'></iframe><div id=h></div><div id=late></div><script>h.attachShadow({mode: 'open'}).innerHTML = '<p>cat</p>'</script>");
    browser.await(
        "[frames[0].document.body, frames[1].document.body, h.shadowRoot].map(e => e.textContent).join()",
        "dog,dog,dog");
    browser.run(
        "late.attachShadow({mode: 'open'}).innerHTML = 'cat'; h.shadowRoot.firstChild.insertAdjacentHTML('afterend', '<ul><li>dog</ul>')");
    browser.await("late.shadowRoot.textContent + h.shadowRoot.textContent", "dogdogcat");
    browser.run("h.shadowRoot.firstChild.contentEditable = true");
    browser.await("h.shadowRoot.textContent", "catcat");
  }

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
  void runsAPackAsFarAsItCan() {
    install(Map.of());
    toOptions("options.html");
    browser.find("#add-pack option:nth-child(2)").click();
    browser.awaitPart(".card .report", "no tagger: licence, practise");
    toPage();
    browser.driver.get(site.put("/page", "<p>Grey colours</p>"));
    browser.awaitText("p", "Gray colors");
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
    assertThat(browser.run("return typeof LivePage + typeof chrome?.runtime"))
        .isEqualTo("undefinedundefined");
    browser.run("document.body.append('dog')");
    browser.awaitText("body", "dogcat");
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
  void thePopupCountsAddsHighlightsAndTurnsASiteOff() throws IOException {
    open(SWAP, "<p><span>cat</span> and a bird</p><iframe srcdoc=dog></iframe>");
    browser.awaitText("span", "dog");
    toPopup();
    browser.awaitText("#count", "2 changes on this page");
    browser.find("#find").sendKeys("bird", Keys.TAB, "owl", Keys.ENTER);
    browser.awaitText("#count", "4 changes on this page");
    browser.find("#highlight").sendKeys(Keys.SPACE);
    browser.photograph("popup");
    toPage();
    browser.await("CSS.highlights.get('reword')?.size", 3L);
    new Actions(browser.driver).moveToElement(browser.find("span")).perform();
    browser.awaitText("[role=tooltip]", "cat");
    toPopup();
    browser.find("#off-here").click();
    browser.awaitText("#count", "0 changes on this page");
    browser.find("#enabled").click();
    browser.await("chrome.action.getTitle({})", "Reword is off");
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
            "rules:\n  - {find: go, inflect: verb}\n  - {match: '[<x>#Noun]', replace: $<x>}\n  - {find: b}");
    browser.find(".card .primary").click();
    browser.awaitText(
        ".card .report",
        "1 rule (native)Not running in the browser, which has no tagger: go, [<x>#Noun]");
    browser.photograph("options");
  }

  @Test
  void exportsAndImportsSettingsAndAddsAFile(@TempDir Path folder) throws IOException {
    install(Map.of("offSites", List.of("a.example")));
    toOptions("options.html");
    browser.awaitPart("#sites", "a.example");
    browser.run(
        "HTMLInputElement.prototype.click = () => {}; HTMLAnchorElement.prototype.click = function () { window.exported = fetch(this.href).then(r => r.text()) }; confirm = () => true");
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

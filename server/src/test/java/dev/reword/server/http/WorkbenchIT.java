package dev.reword.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.Generator;
import dev.reword.Lexicon;
import dev.reword.formats.RuleFormats;
import dev.reword.testing.Browser;
import dev.reword.testing.Checkout;
import dev.reword.testing.Chromium;
import dev.reword.testing.CommandResult;
import dev.reword.testing.LoopbackSite;
import dev.reword.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class WorkbenchIT {
  private static final String TEXT = "document.querySelector('#text .CodeMirror').CodeMirror";
  private static final String RULES = "document.querySelector('#rules .CodeMirror').CodeMirror";
  @TempDir static Path folder;
  private static ApiServer server;
  private static LoopbackSite site;
  private static Browser<?> browser;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    site = new LoopbackSite();
    Files.writeString(folder.resolve("reword.yml"), "rules: [{find: cat, replace: owl}]");
    server = LoopbackServer.start(folder, "", site.put("/", ""));
    browser = Browser.start();
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
    server.close();
    site.close();
  }

  private static void open(String view) {
    // Another page of the same origin, so that the workbench has saved what is then cleared.
    browser.driver.get(server.address() + "workbench/ui.css");
    browser.run("localStorage.clear(); sessionStorage.clear()");
    browser.driver.get(server.address() + "#" + view);
    browser.find("#" + view + "-view:not([hidden])");
  }

  private static void choose(String id, String value) {
    browser.find("#" + id + " option[value='" + value + "']").click();
  }

  @Test
  void acceptsAndRejectsFindings() throws IOException {
    open("rewrite");
    browser.awaitText("#finding-count", "6 findings");
    assertThat(browser.find(".found").getDomAttribute("title")).contains("utilize", "Using");
    browser.photograph("rewrite");
    browser.find("#findings li:nth-child(2) button:nth-of-type(2)").sendKeys(Keys.ENTER);
    browser.awaitText("#finding-count", "5 findings");
    browser.find("#findings li button:last-child").click();
    browser.find("#accept-all").click();
    browser.await(
        TEXT + ".getLine(0)", "Utilizing a **safelist** is simple (see `whitelist.conf`).");
    if (browser instanceof Chromium chromium) {
      assertFitsAPhone(chromium);
    }
  }

  private static void assertFitsAPhone(Chromium chromium) throws IOException {
    chromium.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 380, "height", 1100, "deviceScaleFactor", 1, "mobile", true));
    browser.await("document.documentElement.scrollWidth", 380L);
    browser.photograph("phone");
    chromium.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
  }

  @Test
  void showsEveryEditOfAFinding() {
    String asEdited =
        "(line => (line.querySelectorAll('.replaced').forEach(old => old.remove()), line.textContent))(document.querySelector('#text .CodeMirror-code .CodeMirror-line').cloneNode(true))";
    open("rewrite");
    browser.await(asEdited, "Using an **allowlist** is simple (see `whitelist.conf`).");
    choose("example", "pack:singular-they");
    browser.run(TEXT + ".setValue('He often walks home.')");
    browser.await(asEdited, "They often walk home.");
  }

  @Test
  void keepsTheRulesAndTheTextOverAReloadAndWhenExamplesArePickedAndEdited() {
    String work =
        "[%s.getValue(), %s.getValue(), settings.value, type.value].join('|')"
            .formatted(RULES, TEXT);
    open("rewrite");
    browser.run(RULES + ".setValue('cat: owl'); " + TEXT + ".setValue('A cat.')");
    browser.find("#settings").sendKeys("doubtful=true");
    choose("type", "text");
    browser.driver.navigate().refresh();
    browser.await(work, "cat: owl|A cat.|doubtful=true|text");
    browser.awaitText("#finding-count", "1 finding");

    choose("example", "native");
    browser.run(RULES + ".setValue('cat: hen')");
    browser.driver.navigate().refresh();
    browser.await(work, "cat: hen|A cat.||text");
    choose("example", "own:rules.yml");
    browser.await(work, "cat: owl|A cat.|doubtful=true|text");
  }

  @Test
  void keepsTheSearchForANewTab() {
    String searched = "document.querySelector('#searched .CodeMirror').CodeMirror";
    open("search");
    browser.run(searched + ".setValue('Mine.')");
    browser.find("#pattern").sendKeys("?");
    browser.driver.get(server.address() + "workbench/ui.css");
    browser.run("sessionStorage.clear()");

    browser.driver.get(server.address() + "#search");

    browser.await(searched + ".getValue() + pattern.value", "Mine.#Adjective #Plural?");
  }

  @Test
  void showsARulesFaultAtItsLineAndAsText() {
    open("rewrite");
    browser.run(RULES + ".setValue('rules:\\n  - {<img src=x>: b}')");
    browser.awaitPart(".CodeMirror-code > :nth-child(2) .fault", "unknown key \"<img src=x>\"");
  }

  @Test
  void hasAWorkingExampleOfEveryFormatOfOneFile() {
    for (String format : RuleFormats.names()) {
      // A project names its styles by their folder, and the rules of a request can read no file.
      if (format.equals("vale-project")) {
        continue;
      }
      open("rewrite");
      browser.awaitText("#finding-count", "6 findings");
      choose("example", format);
      browser.await(
          "/^[12] f/.test(document.querySelector('#finding-count').textContent) || '"
              + format
              + " ' + document.querySelector('#rules-status').textContent",
          !format.equals("native") ? true : "native ");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void acceptsADoubtedFindingOnlyByItself(boolean rejectsAnother) {
    open("rewrite");
    choose("example", "pack:british");
    browser.run(TEXT + ".setValue('The flavor and color suit the Science Center.')");
    browser.awaitPart("#findings", "(doubtful, name: ");
    if (rejectsAnother) {
      browser.find("#findings li button:last-child").click();
    }
    browser.find("#accept-all").click();
    browser.awaitText("#finding-count", "1 finding");
    browser.await(TEXT + ".getValue().endsWith('colour suit the Science Center.')", true);

    browser.find("#findings li button").click();
    browser.await(TEXT + ".getValue().endsWith('Science Centre.')", true);
  }

  @Test
  void offersThePacks() {
    open("rewrite");
    choose("example", "pack:american");
    browser.awaitPart("#findings", "Accept “gray”");
  }

  @Test
  void savesAFileAsItWasOpened() throws IOException {
    open("rewrite");
    browser.run(
        "HTMLInputElement.prototype.click = () => {}; URL.createObjectURL = (blob) => { window.saved = blob; return '#rewrite' }; HTMLAnchorElement.prototype.click = () => {}");
    browser.find("#open-text").click();
    browser
        .find("#picker")
        .sendKeys(Files.writeString(folder.resolve("a.txt"), "😀\r\nin order to\r\n").toString());
    browser.awaitText("#finding-count", "1 finding");
    browser.find("#accept-all").click();
    browser.awaitText("#finding-count", "0 findings");
    browser.find("#save-text").click();
    browser.await("saved.text().then(escape)", "%uD83D%uDE00%0D%0Ato%0D%0A");
  }

  @Test
  void searches() throws IOException {
    String edit =
        "document.querySelector('#searched .CodeMirror').CodeMirror.replaceRange('Figs, pears. ', {line: 0, ch: 0})";
    open("search");
    browser.find("#clear").click();
    browser.awaitText("#search-status", "No highlights found!");
    browser.find("#pattern").clear();
    browser.find("#pattern").sendKeys("#Fruit", Keys.ENTER);
    browser.awaitText("#search-status", "2 matches found.");
    new Actions(browser.driver).moveToElement(browser.find(".match")).perform();
    browser.awaitPart("#term", "apples: #Noun #Plural #Fruit");
    browser.photograph("search");
    browser.run(edit);
    browser.awaitText("#count", "");
    browser.find("#manual").click();
    browser.find("#pattern").sendKeys(Keys.ENTER);
    browser.awaitText("#count", "3 matches");
    browser.run(edit);
    browser.awaitText("#count", "4 matches");
    browser.find("#pattern").sendKeys("s (", Keys.ENTER);
    browser.awaitPart("#search-status", "^");
  }

  @Test
  void generatesWhatTheLibraryDoes() throws IOException {
    open("generate");
    browser.find("#archetype option");
    browser.find("#lexicon option:nth-child(4)").click();
    choose("archetype", "storm");
    browser.find("#transforms [value=pirate]").click();
    browser.awaitText(
        "#generated",
        Generator.builder()
            .lexicon(Lexicon.builtIn("harbour"))
            .archetype("storm")
            .seed(7)
            .transform("pirate")
            .build()
            .paragraphs(3));
    browser.photograph("generate");
  }

  @Test
  void theObsidianPluginsEditorPartWorksAgainstTheServer()
      throws IOException, InterruptedException {
    CommandResult bundle =
        Programs.shell(
            Checkout.ROOT,
            "npm",
            "{ test -d node_modules || npm ci >&2; } && npx esbuild --bundle --log-level=error editors/obsidian/test/page.js");
    site.put("/page.js", bundle.out());
    browser.driver.get(
        site.put("/", "<body><script src=page.js></script>") + "#" + server.address());
    browser.await(
        "search.find(view, '#Adjective #Plural').then(() => notice + count)",
        "1 match found.1 match");
    browser.awaitText(".reword-match", "Red **apples");
    browser.await(
        "(view.dispatch({changes: {from: 0, insert: ' '}}), search.clear(view), notice + count)",
        "No highlights found!");
    browser.run(
        "Object.assign(host.settings, {manuallyClearHighlights: true, customTags: 'Pet: [cat]'}); search.openBar(view)");
    browser.find(".reword-bar input").sendKeys("#Pet", Keys.ENTER);
    browser.awaitText("output", "1 match");
    browser.run("view.dispatch({changes: {from: 0, insert: 'A cat.'}})");
    browser.awaitText("output", "2 matches");
    browser.await(
        "search.applyRules(view).then(() => view.state.doc.toString())",
        "An owl. 😀 Red **apples** and a `green pears` owl.");
    browser.find(".reword-bar input").sendKeys("z", Keys.ENTER);
    browser.awaitPart(".reword-error", "did you mean");
  }
}

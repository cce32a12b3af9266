package dev.reword.browser;

import dev.reword.testing.Browser;
import dev.reword.testing.LoopbackSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.openqa.selenium.WindowType;

/** A browser with the extension, a window for its own pages, and one for those of a site. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ExtensionFixture {
  static final String SWAP =
      "rules: [{find: cat, replace: dog}, {find: dog, replace: cat}, {find: old hat, replace: new cap}]";
  Browser<?> browser;
  LoopbackSite site;
  String home;
  private String optionsTab;
  private String pageTab;

  Browser<?> startWith(Path extension) throws IOException, InterruptedException {
    return Browser.startWith(extension);
  }

  @BeforeAll
  void start() throws IOException, InterruptedException {
    site = new LoopbackSite();
    browser = startWith(Path.of("target/extension"));
    home = browser.extensionAddress();
    pageTab = browser.driver.getWindowHandle();
    optionsTab = browser.driver.switchTo().newWindow(WindowType.WINDOW).getWindowHandle();
  }

  @AfterAll
  void stop() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
    site.close();
  }

  void toOptions(String page) {
    browser.driver.switchTo().window(optionsTab).get(home + page);
  }

  void toPage() {
    browser.driver.switchTo().window(pageTab);
  }

  void install(Map<String, Object> settings) {
    toOptions("options.html");
    browser.driver.executeAsyncScript(
        "chrome.storage.local.set({settings: {version: 1, ...arguments[0]}}).then(() => chrome.runtime.sendMessage({ask: 'status'})).then(arguments[1])",
        settings);
    toPage();
  }

  void open(String rules, String html) {
    open(Map.of("name", "rules", "value", rules), html);
  }

  void open(Map<String, Object> source, String html) {
    install(Map.of("sources", List.of(source)));
    browser.driver.get(site.put("/page", "<!doctype html>" + html));
  }

  void toPopup() {
    toOptions("options.html");
    toOptions(
        "popup.html?tab="
            + browser.driver.executeAsyncScript(
                "chrome.tabs.query({url: 'http://127.0.0.1/*'}).then(tabs => arguments[0](tabs[0].id))"));
    browser.awaitText("#site", "127.0.0.1");
  }
}

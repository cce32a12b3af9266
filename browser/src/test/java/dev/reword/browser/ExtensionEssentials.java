package dev.reword.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.testing.Browser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The tests that cover the extension from end to end. Every build runs them in both browsers. */
abstract class ExtensionEssentials extends ExtensionFixture {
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
    browser.awaitText("[role=alert]", "Reword is off on all sites");
    browser.press(true, 6, 6, 4, 4);
    browser.awaitText("[role=alert]", "Reword is on");
    browser.awaitPart("#a", "A new cap");
  }

  @Test
  void aLongPageWithGrammarReadsAsTheCommandLineWritesIt() throws IOException {
    String html = LongPage.html();
    String written = Rewriter.of(LongPage.rules()).apply(html, DocumentType.HTML);
    assertThat(written).contains("Mankind is our", "we used roughly ten extra rooms");
    List<Map<String, String>> sources =
        LongPage.PACKS.stream()
            .map(pack -> Map.of("name", pack, "kind", "address", "value", "pack:" + pack))
            .toList();
    install(Map.of("sources", sources));

    browser.driver.get(site.put("/page", html));

    browser.run(
        "document.expected = new DOMParser().parseFromString(arguments[0], 'text/html').body.children",
        written);
    browser.await(
        "[...document.body.children].filter((p, i) => p.innerHTML !== document.expected[i].innerHTML).map(p => p.innerHTML).join(' | ')",
        "");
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
  void runsTheOtherSourcesWhileAnAddressHangs() {
    // By a name, since Firefox would ask for that by https, but for the manifest's policy.
    String address =
        site.put("/late.yml", "rules: [{find: bird, replace: hen}]")
            .replace("127.0.0.1", Browser.LOOPBACK_NAME);
    Runnable answer = site.hold("/late.yml");
    install(
        Map.of(
            "sources",
            List.of(
                Map.of("name", "late", "kind", "address", "value", address),
                Map.of("name", "rules", "value", SWAP))));
    browser.driver.get(site.put("/page", "<p>cat and bird</p>"));
    browser.awaitText("p", "dog and bird");
    toOptions("options.html");
    browser.awaitPart(".card .report", "Waiting for its address");

    answer.run();

    browser.awaitText(".card .report", "1 rule (native)");
    toPage();
    browser.awaitText("p", "dog and hen");
  }
}

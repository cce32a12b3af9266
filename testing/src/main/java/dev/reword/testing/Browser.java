package dev.reword.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A real headless browser, in which no outside name resolves. */
public abstract class Browser<D extends RemoteWebDriver> implements AutoCloseable {
  /** A name for 127.0.0.1, to which a browser grants none of the trust that it has in that. */
  public static final String LOOPBACK_NAME = "site.test";

  public final D driver;

  Browser(D driver) {
    this.driver = driver;
  }

  /** Whether {@code -Dbrowser=firefox} asks for Firefox in place of Chromium. */
  public static boolean isFirefoxChosen() {
    String name = System.getProperty("browser", "chromium");
    assertThat(name).as("the property \"browser\"").isIn("chromium", "firefox");
    return name.equals("firefox");
  }

  /** Starts the browser that is {@linkplain #isFirefoxChosen chosen}. */
  public static Browser<?> start() throws IOException, InterruptedException {
    return isFirefoxChosen() ? new Firefox() : new Chromium();
  }

  /** Starts that browser with an unpacked extension. */
  public static Browser<?> startWith(Path extension) throws IOException, InterruptedException {
    return isFirefoxChosen() ? Firefox.with(extension) : Chromium.with(extension);
  }

  /** The address under which the extension's own pages lie. It ends with a slash. */
  public abstract String extensionAddress();

  public @Nullable Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  public WebElement find(String selector) {
    await("!!document.querySelector(\"" + selector + "\")", true);
    return driver.findElement(By.cssSelector(selector));
  }

  /** Waits until an expression has a value. */
  public void await(String expression, Object expected) {
    Object last = null;
    for (int tries = 0; tries < 600 && !expected.equals(last); tries++) {
      last =
          driver.executeAsyncScript(
              "setTimeout(async () => { try { arguments[0](await ("
                  + expression
                  + ")) } catch (e) { arguments[0](String(e)) } }, 20)");
    }
    assertThat(last).as(expression).isEqualTo(expected);
  }

  public void awaitText(String selector, String text) {
    await("document.querySelector(\"" + selector + "\").textContent", text);
  }

  public void awaitPart(String selector, String part) {
    await(
        "(text => text.includes(`"
            + part
            + "`) || text)(document.querySelector(\""
            + selector
            + "\").textContent)",
        true);
  }

  /** Clicks or taps cells of the usual grid of three by two, never as a double click. */
  public void press(boolean touch, int... cells) {
    long width = (Long) requireNonNull(run("return innerWidth"));
    long height = (Long) requireNonNull(run("return innerHeight"));
    for (int cell : cells) {
      pressAt(
          touch,
          (int) (width * (2 * ((cell - 1) % 3) + 1) / 6),
          (int) (height * (2 * ((cell - 1) / 3) + 1) / 4));
    }
  }

  abstract void pressAt(boolean touch, int x, int y);

  /** Saves the page under {@code target/screenshots}, for a person to look at. */
  public void photograph(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
        driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}

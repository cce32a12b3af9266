package dev.reword.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * A real headless Chromium, in which no outside name resolves. It needs Debian's packages {@code
 * chromium} and {@code chromium-driver}, or their like.
 */
public final class Chromium implements AutoCloseable {
  public final ChromeDriver driver;

  public Chromium(String... arguments) throws IOException, InterruptedException {
    installIfPossible();
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Programs.require("chromium"))
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1200,900",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
            .addArguments(arguments);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.require("chromedriver"))
                .usingAnyFreePort()
                .build(),
            options);
  }

  private static void installIfPossible() throws IOException, InterruptedException {
    if (Programs.find("chromedriver").isEmpty()
        && "root".equals(System.getProperty("user.name"))
        && Programs.find("apt-get").isPresent()) {
      new ProcessBuilder(
              "sh", "-c", "apt-get update -qq && apt-get install -y -qq chromium chromium-driver")
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    }
  }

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

  /** Clicks or taps cells of the usual grid of three by two. */
  public void press(boolean touch, int... cells) {
    for (int cell : cells) {
      long x = (Long) requireNonNull(run("return innerWidth")) * (2 * ((cell - 1) % 3) + 1) / 6;
      long y = (Long) requireNonNull(run("return innerHeight")) * (2 * ((cell - 1) / 3) + 1) / 4;
      if (touch) {
        driver.executeCdpCommand(
            "Input.dispatchTouchEvent",
            Map.of("type", "touchStart", "touchPoints", List.of(Map.of("x", x, "y", y))));
        driver.executeCdpCommand(
            "Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
      } else {
        for (String type : List.of("mousePressed", "mouseReleased")) {
          driver.executeCdpCommand(
              "Input.dispatchMouseEvent",
              Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
        }
      }
    }
  }

  /**
   * Saves the page in light and in dark under {@code target/screenshots}, for a person to look at.
   */
  public void photograph(String name) throws IOException {
    for (String scheme : List.of("dark", "light")) {
      driver.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      Files.write(
          Files.createDirectories(Path.of("target/screenshots"))
              .resolve(name + "-" + scheme + ".png"),
          driver.getScreenshotAs(OutputType.BYTES));
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}

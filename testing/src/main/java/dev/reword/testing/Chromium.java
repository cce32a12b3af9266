package dev.reword.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** It needs Debian's packages {@code chromium} and {@code chromium-driver}, or their like. */
public final class Chromium extends Browser<ChromeDriver> {
  private String extensionFolder = "";

  public Chromium(String... arguments) throws IOException, InterruptedException {
    super(startDriver(arguments));
  }

  public static Chromium with(Path extension) throws IOException, InterruptedException {
    String folder = extension.toRealPath().toString();
    Chromium browser = new Chromium("--load-extension=" + folder);
    browser.extensionFolder = folder;
    return browser;
  }

  private static ChromeDriver startDriver(String... arguments)
      throws IOException, InterruptedException {
    Programs.installFromDebian("chromedriver", "chromium chromium-driver");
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
                "--no-proxy-server",
                "--disable-dev-shm-usage",
                "--window-size=1200,900",
                "--host-resolver-rules=MAP "
                    + LOOPBACK_NAME
                    + " 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
            .addArguments(arguments);
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Programs.require("chromedriver"))
            .usingAnyFreePort()
            .build(),
        options);
  }

  /** Chromium names an unpacked extension by a hash of its path, in the letters a to p. */
  @Override
  public String extensionAddress() {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(extensionFolder.getBytes(UTF_8));
      StringBuilder id = new StringBuilder();
      HexFormat.of()
          .formatHex(hash, 0, 16)
          .chars()
          .forEach(c -> id.append((char) ('a' + Character.digit(c, 16))));
      return "chrome-extension://" + id + "/";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  void pressAt(boolean touch, int x, int y) {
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

  /** Saves the page in dark and in light. */
  @Override
  public void photograph(String name) throws IOException {
    for (String scheme : List.of("dark", "light")) {
      driver.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      super.photograph(name + "-" + scheme);
    }
  }
}

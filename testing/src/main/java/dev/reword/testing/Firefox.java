package dev.reword.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.remote.CommandInfo;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpMethod;

/**
 * It needs Debian's package {@code firefox-esr} and conda-forge's {@code geckodriver}, or their
 * like.
 */
public final class Firefox extends Browser<Firefox.Driver> {
  private static final String GECKODRIVER_VERSION = "0.37.1";

  /** Firefox would choose it at random. */
  private static final String EXTENSION_HOST = "5e0c1d7a-3b52-4c1e-9a46-0d2f6b8e7c31";

  private static final Map<String, Object> PREFERENCES =
      Map.of(
          "network.dns.disabled",
          true,
          "network.dns.localDomains",
          LOOPBACK_NAME,
          "network.proxy.type",
          0,
          "dom.ipc.processPrelaunch.enabled",
          false,
          "extensions.webextensions.uuids",
          "{\"extension@reword.dev\": \"" + EXTENSION_HOST + "\"}");

  /** A session of geckodriver, which ends with it. */
  public static final class Driver extends RemoteWebDriver {
    private static final Map<String, CommandInfo> COMMANDS =
        Map.of(
            "install", new CommandInfo("/session/:sessionId/moz/addon/install", HttpMethod.POST));

    private final Process geckodriver;

    private Driver(Process geckodriver, URL address, Map<String, Object> options) {
      super(
          new HttpCommandExecutor(
              HttpClient.Factory.createDefault().createClient(address), COMMANDS, address),
          new ImmutableCapabilities("browserName", "firefox", "moz:firefoxOptions", options));
      this.geckodriver = geckodriver;
    }

    private void install(String folder) {
      execute("install", Map.of("path", folder, "temporary", true));
    }

    @Override
    public void quit() {
      try {
        super.quit();
      } finally {
        // A session that fails to start quits before the field is set.
        if (geckodriver != null) {
          geckodriver.destroy();
        }
      }
    }
  }

  public Firefox() throws IOException, InterruptedException {
    super(startDriver());
  }

  public static Firefox with(Path extension) throws IOException, InterruptedException {
    String folder = extension.toRealPath().toString();
    Firefox browser = new Firefox();
    try {
      browser.driver.install(folder);
      return browser;
    } catch (RuntimeException e) {
      browser.close();
      throw e;
    }
  }

  private static Driver startDriver() throws IOException, InterruptedException {
    Programs.installFromDebian("firefox-esr", "--no-install-recommends firefox-esr");
    File firefox = Programs.require("firefox-esr");
    File program = Programs.requireFromCondaForge("geckodriver", GECKODRIVER_VERSION);
    // Without system access, a test may not open the pages of an extension.
    Process geckodriver =
        new ProcessBuilder(
                program.getPath(), "--port=0", "--websocket-port=0", "--allow-system-access")
            .redirectErrorStream(true)
            .start();
    try {
      return new Driver(
          geckodriver,
          addressOf(geckodriver),
          Map.of(
              "binary", firefox.getPath(),
              "args", List.of("--headless", "--width=1200", "--height=900"),
              "prefs", PREFERENCES));
    } catch (IOException | RuntimeException e) {
      geckodriver.destroy();
      throw e;
    }
  }

  private static URL addressOf(Process geckodriver) throws IOException {
    String announcement = "Listening on ";
    BufferedReader log = geckodriver.inputReader(UTF_8);
    String line = log.readLine();
    if (line == null || !line.contains(announcement)) {
      throw new IOException("geckodriver has not started: " + line);
    }
    // A full pipe would stop it.
    Thread reader = new Thread(() -> log.lines().forEach(rest -> {}));
    reader.setDaemon(true);
    reader.setUncaughtExceptionHandler((thread, closed) -> {});
    reader.start();
    return URI.create(
            "http://" + line.substring(line.indexOf(announcement) + announcement.length()))
        .toURL();
  }

  @Override
  public String extensionAddress() {
    return "moz-extension://" + EXTENSION_HOST + "/";
  }

  @Override
  void pressAt(boolean touch, int x, int y) {
    PointerInput.Kind kind = touch ? PointerInput.Kind.TOUCH : PointerInput.Kind.MOUSE;
    PointerInput pointer = new PointerInput(kind, kind.name());
    driver.perform(
        List.of(
            new Sequence(pointer, 0)
                .addAction(
                    pointer.createPointerMove(Duration.ZERO, PointerInput.Origin.viewport(), x, y))
                .addAction(pointer.createPointerDown(0))
                .addAction(pointer.createPointerUp(0))));
    driver.resetInputState();
  }
}

package dev.reword.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StoredSettingsTest {
  /** The sample has every key of version 1. Users have such settings, so it never changes. */
  @Test
  void theExtensionOpensTheSettingsOfVersion1Whole() throws IOException, InterruptedException {
    String stored =
        Files.readString(Path.of("src/test/resources/dev/reword/browser/settings-version-1.json"));
    String script =
        """
        %s
        const stored = %s;
        globalThis.chrome = {storage: {local: {get: async () => ({settings: JSON.parse(stored)})}}};
        loadSettings().then((loaded) => {
          for (const [key, value] of Object.entries(JSON.parse(stored))) {
            require("assert").deepStrictEqual(loaded[key], value);
            console.log(key);
          }
        });
        """
            .formatted(
                Files.readString(Path.of("src/main/js/extension/settings.js")),
                NodeJs.literal(stored));

    assertThat(NodeJs.run(script))
        .containsExactly(
            "version", "enabled", "highlight", "gestures", "offSites", "quickRules", "sources");
  }
}

package dev.reword.browser;

import dev.reword.testing.Browser;
import dev.reword.testing.Firefox;
import java.io.IOException;
import java.nio.file.Path;

/** With {@code -Dbrowser=firefox}, all other tests of pages run in Firefox too. */
class FirefoxIT extends ExtensionEssentials {
  @Override
  Browser<?> startWith(Path extension) throws IOException, InterruptedException {
    return Firefox.with(extension);
  }
}

package dev.reword.formats;

import static org.assertj.core.api.Assertions.fail;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.formats.reading.PatternLanguages;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFileFetcher;
import dev.reword.formats.reading.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rule files in memory, which can include each other, and the warnings that loading them gives. */
public final class TestRuleFiles {
  public final List<String> warnings = new ArrayList<>();
  public final RuleLoader loader;
  private final Map<String, String> texts = new HashMap<>();
  private final RuleFileFetcher fetcher = (name, from) -> file(name);

  public TestRuleFiles(String url) {
    loader =
        new RuleLoader(
            JvmPlatform.INSTANCE, PatternLanguages.NONE, Settings.NONE, url, warnings::add);
  }

  /** A pilcrow in the text is a line break. */
  public TestRuleFiles put(String name, String text) {
    texts.put(name, TestRewriter.lines(text));
    return this;
  }

  public TestRewriter load(String... names) {
    for (String name : names) {
      loader.add(file(name), null, fetcher);
    }
    return finish();
  }

  public TestRewriter loadAs(String format, String name) {
    loader.add(file(name), RuleFormats.named(format), fetcher);
    return finish();
  }

  public TestRewriter loadFolder() {
    loader.addFolder(texts.keySet().stream().sorted().map(this::file).toList(), null, fetcher);
    return finish();
  }

  private TestRewriter finish() {
    loader.warnOfMissingUrl();
    return TestRewriter.of(loader, () -> fail("these rules need the tagger"));
  }

  private RuleFile file(String name) {
    return new RuleFile(name, name, texts.get(name));
  }
}

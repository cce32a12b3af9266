package dev.reword.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.english.Tagger;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.formats.reading.PatternLanguages;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFileFetcher;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Json;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The core's engine with rules read from texts, for the tests of the modules below the library. */
public record TestRewriter(Engine engine) {
  /** Rules in YAML's flow style, without the brackets of their list. */
  public static TestRewriter rules(String rules) {
    return ofFiles("rules", "rules: [" + rules + "]");
  }

  public static TestRewriter replacing(String find, String replace) {
    return rules("{find: " + Json.write(find) + ", replace: " + Json.write(replace) + "}");
  }

  /** The same with a value for the setting {@code also}. */
  public static TestRewriter replacing(String find, String replace, String also) {
    String rule = "{find: " + Json.write(find) + ", replace: " + Json.write(replace) + "}";
    return ofFiles(Map.of("also", also), "rules", "rules: [" + rule + "]");
  }

  public static TestRewriter ofFiles(String... namesAndTexts) {
    return ofFiles(Map.of(), namesAndTexts);
  }

  public static TestRewriter ofFiles(Map<String, String> settings, String... namesAndTexts) {
    RuleLoader loader =
        new RuleLoader(
            JvmPlatform.INSTANCE, PatternLanguages.NONE, Settings.of(settings), "", warning -> {});
    return of(loader, () -> fail("these rules need the tagger"), namesAndTexts);
  }

  public static TestRewriter of(
      RuleLoader loader, Supplier<Tagger> tagger, String... namesAndTexts) {
    return of(loader, tagger, List.of(), namesAndTexts);
  }

  public static TestRewriter of(
      RuleLoader loader,
      Supplier<Tagger> tagger,
      List<DoubtCheck> checks,
      String... namesAndTexts) {
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      loader.add(
          RuleFile.ofText(namesAndTexts[i], namesAndTexts[i + 1]), null, RuleFileFetcher.NOTHING);
    }
    return new TestRewriter(
        new Engine(loader.finish().at(""), JvmPlatform.INSTANCE, tagger, () -> checks));
  }

  /** Tables write a line break as a pilcrow. */
  public static String lines(String cell) {
    return cell.replace('¶', '\n');
  }

  public String apply(String text) {
    return apply(text, DocumentReader.TEXT);
  }

  public String apply(String document, DocumentReader reader) {
    return engine.apply(document, reader, 0);
  }

  public List<SourceFinding> check(String text) {
    return check(text, DocumentReader.TEXT);
  }

  public List<SourceFinding> check(String document, DocumentReader reader) {
    return engine.check(document, reader, 0);
  }

  /** Asserts the result for a document as given, and again with CRLF line ends. */
  public void assertRewrites(DocumentReader reader, String input, String expected) {
    assertThat(apply(lines(input), reader)).isEqualTo(lines(expected));
    assertThat(apply(input.replace("¶", "\r\n"), reader)).isEqualTo(expected.replace("¶", "\r\n"));
  }
}

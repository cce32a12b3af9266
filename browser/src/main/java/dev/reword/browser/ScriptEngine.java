package dev.reword.browser;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.Finding;
import dev.reword.core.platform.Platform;
import dev.reword.formats.RuleLoader;
import dev.reword.formats.reading.Fetcher;
import dev.reword.formats.reading.Grammar;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.Settings;
import org.teavm.jso.JSExport;

/**
 * What the compiled module exports. TeaVM checks only code that these methods reach, so they take
 * the whole road, from reading a rule file to splicing.
 */
public final class ScriptEngine {
  private ScriptEngine() {}

  /** Rewrites a plain text by the rules of one file. */
  @JSExport
  public static String apply(String rulesName, String rules, String url, String text, int seed) {
    return compile(rulesName, rules, url).apply(text, DocumentReader.TEXT, seed);
  }

  /** The findings in a plain text, each as a line with its place and message. */
  @JSExport
  public static String check(String rulesName, String rules, String url, String text) {
    StringBuilder report = new StringBuilder();
    for (Finding finding : compile(rulesName, rules, url).check(text, DocumentReader.TEXT, 0)) {
      report.append(finding.line() + ":" + finding.column() + ": " + finding.message() + "\n");
    }
    return report.toString();
  }

  private static Engine compile(String rulesName, String rules, String url) {
    Platform platform = new ScriptPlatform();
    RuleLoader loader =
        new RuleLoader(platform, Grammar.NONE, Settings.NONE, url, ScriptPlatform::warn);
    loader.add(new RuleFile(rulesName, rulesName, rules), null, Fetcher.NOTHING);
    return new Engine(
        loader.finish().at(url),
        platform,
        () -> {
          throw ScriptPlatform.noGrammar();
        });
  }
}

package dev.reword.browser.substitutes;

import dev.reword.core.english.DependencyArc;
import dev.reword.core.rule.RewordFault;
import java.util.List;

/** Keeps NLP4J's parser out of the script. Rules that need it are taken out before they run. */
public final class ScriptParsingModel {
  private ScriptParsingModel() {}

  public static ScriptParsingModel shared() {
    return new ScriptParsingModel();
  }

  @SuppressWarnings("DoNotCallSuggester") // Its callers know it by the name of the real class.
  public List<DependencyArc> parse(List<String> words, List<String> tags) {
    throw new RewordFault("the parser does not run in a browser");
  }
}

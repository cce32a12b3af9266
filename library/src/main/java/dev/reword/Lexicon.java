package dev.reword;

import dev.reword.core.text.Text;
import dev.reword.formats.reading.RuleFile;
import dev.reword.generator.BuiltInLexicons;
import dev.reword.generator.reading.LexiconReader;
import dev.reword.loading.RuleSources;
import dev.reword.loading.TransformSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A lexicon in Malarky's format, which steers a {@link Generator}. Immutable. */
public final class Lexicon {
  /**
   * A fault in a lexicon.
   *
   * @param path the field at fault, such as {@code termSets.birds.terms[2].weight}
   * @param severity {@code ERROR}, with which nothing is generated, or {@code WARNING}
   */
  public record Problem(String path, String message, Severity severity) {}

  final RuleFile file;

  private Lexicon(RuleFile file) {
    this.file = file;
  }

  /**
   * Reads a file. It is validated when a generator is built, or by {@link #problems}.
   *
   * @throws RewordException if it cannot be read
   */
  public static Lexicon load(Path file) {
    return RewordException.translating(
        () -> new Lexicon(RuleSources.readLexicon(file, file.toString(), Warnings.LOGGED)));
  }

  /** Takes the JSON text of a lexicon. */
  public static Lexicon parse(String json) {
    return new Lexicon(RuleFile.ofText("lexicon", json));
  }

  /**
   * One of those that Reword comes with: {@code fable}, {@code harbour} or {@code status-report}.
   *
   * @throws RewordException for another name
   */
  public static Lexicon builtIn(String name) {
    return RewordException.translating(() -> new Lexicon(BuiltInLexicons.named(name)));
  }

  /** All its errors and warnings, given the standard transforms and no custom checks. */
  public List<Problem> problems() {
    return LexiconReader.read(file, TransformSetup.registry(), Map.of()).problems().stream()
        .map(
            problem ->
                new Problem(
                    problem.path(),
                    problem.message(),
                    Severity.valueOf(Text.upper(problem.severity()))))
        .toList();
  }
}

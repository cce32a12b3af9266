package dev.reword.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.reading.RuleFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The lexicons that Reword comes with. */
public final class BuiltInLexicons {
  public static final List<String> NAMES = List.of("fable", "harbour", "status-report");

  private BuiltInLexicons() {}

  /**
   * The lexicon with a name.
   *
   * @throws RewordFault if there is none
   */
  public static RuleFile named(String name) {
    if (!NAMES.contains(name)) {
      throw new RewordFault("unknown lexicon \"" + name + "\"" + TypoHints.hint(name, NAMES));
    }
    try (InputStream in =
        requireNonNull(BuiltInLexicons.class.getResourceAsStream(name + ".json"))) {
      return RuleFile.ofText(name, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

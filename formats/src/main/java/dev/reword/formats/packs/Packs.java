package dev.reword.formats.packs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.reading.RuleFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The built-in packs, which are native rule files named {@code pack:NAME}. */
public final class Packs {
  public static final List<String> NAMES =
      List.of("american", "british", "inclusive", "plain-english", "singular-they");
  public static final String FOLDER = "dev/reword/formats/packs/";
  public static final String SPELLINGS = "spellings.txt";

  private static final String PREFIX = "pack:";

  private Packs() {}

  public static boolean isPack(String reference) {
    return reference.startsWith(PREFIX);
  }

  /**
   * The pack that a reference such as {@code pack:british} names.
   *
   * @throws RewordFault if there is none
   */
  public static RuleFile file(String reference) {
    String name = reference.substring(PREFIX.length());
    if (!NAMES.contains(name)) {
      throw new RewordFault("unknown pack \"" + name + "\"" + TypoHints.hint(name, NAMES));
    }
    RuleFile file = new RuleFile(reference, reference, resource(name + ".yml"));
    if (name.equals("american") || name.equals("british")) {
      return SpellingTable.addTo(file, resource(SPELLINGS), name.equals("american"));
    }
    return file;
  }

  private static String resource(String name) {
    try (InputStream in =
        requireNonNull(Packs.class.getClassLoader().getResourceAsStream(FOLDER + name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.reword.core.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The platform on a JVM. It is the one class of the core that a browser build never reaches. */
public final class JvmPlatform implements Platform {
  public static final Platform INSTANCE = new JvmPlatform();

  private JvmPlatform() {}

  @Override
  public String compose(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  @Override
  public String decompose(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }

  @Override
  public String decomposeForCompatibility(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD);
  }

  @Override
  public @Nullable IntPredicate script(String name) {
    // The JDK takes script names in any case; JavaScript does not.
    if (!Characters.isCapital(Text.at(name, 0))) {
      return null;
    }
    try {
      Character.UnicodeScript script = Character.UnicodeScript.forName(name);
      return c -> Character.UnicodeScript.of(c) == script;
    } catch (IllegalArgumentException unknownName) {
      return null;
    }
  }

  @Override
  public @Nullable IntPredicate binaryProperty(String name) {
    return switch (name) {
      case "Alphabetic", "Alpha" -> Character::isAlphabetic;
      case "Lowercase", "Lower" -> Character::isLowerCase;
      case "Uppercase", "Upper" -> Character::isUpperCase;
      case "Cased" ->
          c -> Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
      case "Ideographic", "Ideo" -> Character::isIdeographic;
      case "Bidi_Mirrored", "Bidi_M" -> Character::isMirrored;
      default -> listedProperty(name);
    };
  }

  /** Looks among the properties that Java 17 has no data for. */
  private @Nullable IntPredicate listedProperty(String name) {
    for (String line : Text.split(table("unicode-properties.txt"), '\n')) {
      List<String> sides = Text.split(line, '=');
      if (!line.startsWith("#") && sides.size() == 2 && Text.wordSet(sides.get(0)).contains(name)) {
        BitSet members = new BitSet();
        for (String range : Text.wordSet(sides.get(1))) {
          List<String> ends = Text.split(range, '-');
          int last = Integer.parseInt(ends.get(ends.size() - 1), 16);
          members.set(Integer.parseInt(ends.get(0), 16), last + 1);
        }
        return members::get;
      }
    }
    return null;
  }

  @Override
  public String table(String name) {
    try (InputStream in = JvmPlatform.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("this build of Reword lacks the table " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

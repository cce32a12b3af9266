package dev.reword.core.english;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses between a and an by the sound of the next word. */
public final class Articles {
  private static final String VOWELS = "aeiou";
  private static final String LETTERS_NAMED_WITH_VOWEL = "aefhilmnorsx";
  private static final Set<String> LONG_INITIALISMS = Text.wordSet("NAACP UEFI USAF");
  private static final Set<String> SILENT_H = Text.wordSet("hour honest honor honour heir");
  private static final Set<String> GLIDES =
      Text.wordSet("eu ew ua ue ui uu once ouija unanim unary unesco ukr unidir");
  private static final Set<String> SHORT_U = Text.wordSet("up unid unim unin");

  /**
   * The pairs of consonants that can open a word, of the letters whose names start with a vowel.
   */
  private static final Set<String> ONSETS =
      Text.wordSet("fj fl fr ll mc mn rh sc sh sk sl sm sn sp sq sr st sv sw");

  private static final Set<String> LONG_ONSETS =
      Text.wordSet(
          "sch scr shr spl spr str unb unc und unf unh unk unl unm unp unr uns unt unw upd upg upl upp ups");
  private static final int SHORTEST_LONG_WORD = 6;

  private final Platform platform;
  private final WordSets terms;

  public Articles(Platform platform) {
    this.platform = platform;
    terms = new WordSets(platform, "spoken-terms.txt");
  }

  /** The article for text that starts with a word; null if that word is not in Latin letters. */
  public @Nullable String before(String text) {
    int start = Text.skip(text, 0, text.length(), c -> !Characters.isLetterOrDigit(c));
    String word = withoutAccents(text.substring(start));
    if (!Characters.isAsciiLetterOrDigit(Text.at(word, 0))) {
      return null;
    }
    String letters = word.substring(0, Text.skip(word, 0, word.length(), Characters::isLetter));
    String listed =
        listed(Text.before(text, start) == '.' ? "." + letters : "", letters, firstPart(letters));
    if (listed != null) {
      return listed;
    }
    return startsWithVowelSound(word) ? "an" : "a";
  }

  /** The article of the first of these spellings that the table has. */
  private @Nullable String listed(String... spellings) {
    for (String spelling : spellings) {
      String ownCase = Capitals.isAllCapitals(spelling) ? "a, in capitals" : "a, not in capitals";
      if (terms.has("a", spelling) || terms.has(ownCase, spelling)) {
        return "a";
      }
      if (terms.has("an", spelling)) {
        return "an";
      }
    }
    return null;
  }

  /** The Url of UrlParser, the NAT of NATGateway, the UUID of UUIDs and the MAC of MACsec. */
  private static String firstPart(String letters) {
    int capitals = Text.skip(letters, 0, letters.length(), Characters::isCapital);
    if (capitals < 2) {
      return letters.substring(
          0, Text.skip(letters, capitals, letters.length(), Characters::isSmall));
    }
    boolean opensNextPart = capitals > 3 && letters.length() > capitals + 1;
    return letters.substring(0, opensNextPart ? capitals - 1 : capitals);
  }

  private static boolean startsWithVowelSound(String word) {
    if (Characters.isAsciiDigit(word.charAt(0))) {
      return isEightOrEleven(word);
    }
    String letters = word.substring(0, Text.skip(word, 0, word.length(), Characters::isLetter));
    String lower = Text.lower(letters);
    if (isSpeltOut(letters)) {
      return LETTERS_NAMED_WITH_VOWEL.indexOf(lower.charAt(0)) >= 0;
    }
    if (startsWithAny(lower, SILENT_H)) {
      return true;
    }
    if (startsWithAny(lower, GLIDES) || (lower.startsWith("one") && !lower.startsWith("oner"))) {
      return false;
    }
    if (startsWithAny(lower, SHORT_U) || (lower.startsWith("un") && !lower.startsWith("uni"))) {
      return true;
    }
    boolean longU =
        lower.startsWith("u") && !isVowel(Text.at(lower, 1)) && isVowel(Text.at(lower, 2));
    return !longU && isVowel(lower.charAt(0));
  }

  private static boolean isEightOrEleven(String word) {
    int end = Text.skip(word, 0, word.length(), c -> Characters.isAsciiDigit(c) || c == ',');
    String number = word.substring(0, Text.skipBack(word, end, 0, c -> c == ','));
    int digits = number.replace(",", "").length();
    boolean spokenInPairs = digits % 3 == 2 || (digits == 4 && !number.contains(","));
    return number.startsWith("8")
        || (spokenInPairs && (number.startsWith("11") || number.startsWith("18")));
  }

  private static boolean isSpeltOut(String letters) {
    String lower = Text.lower(letters);
    if (letters.length() == 1 || !Text.any(lower, Articles::isVowelOrY)) {
      return true;
    }
    int capitals = Text.skip(letters, 0, letters.length(), Characters::isCapital);
    String initials = letters.substring(0, capitals);
    return switch (capitals) {
      case 0 -> Characters.isCapital(letters.charAt(1)) || opensWithLetterName(lower);
      // A name such as Nguyen or Mbeki has its own sounds.
      case 1 -> lower.startsWith("x") && opensWithLetterName(lower);
      case 2, 3 -> true;
      default -> LONG_INITIALISMS.contains(initials) || !canBeSaid(Text.lower(initials));
    };
  }

  private static boolean canBeSaid(String word) {
    if (word.length() >= SHORTEST_LONG_WORD && startsWithAny(word, LONG_ONSETS)) {
      return true;
    }
    return !opensWithLetterName(word) && (isVowelOrY(word.charAt(1)) || isVowelOrY(word.charAt(2)));
  }

  /** No English word starts as lvalue, fsync or LDAP does, so the first letter is said by name. */
  private static boolean opensWithLetterName(String word) {
    return !isVowel(word.charAt(0))
        && LETTERS_NAMED_WITH_VOWEL.indexOf(word.charAt(0)) >= 0
        && !isVowelOrY(word.charAt(1))
        && !ONSETS.contains(word.substring(0, 2));
  }

  private String withoutAccents(String word) {
    if (Text.all(word, c -> c < 0x80)) {
      return word;
    }
    StringBuilder plain = new StringBuilder();
    for (char c : platform.decompose(word).toCharArray()) {
      if (!Characters.isMark(c) && !Characters.isInvisible(c)) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  private static boolean startsWithAny(String word, Set<String> beginnings) {
    for (String beginning : beginnings) {
      if (word.startsWith(beginning)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isVowel(int c) {
    return VOWELS.indexOf(c) >= 0;
  }

  private static boolean isVowelOrY(int c) {
    return c == 'y' || isVowel(c);
  }
}

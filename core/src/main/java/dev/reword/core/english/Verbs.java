package dev.reword.core.english;

import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The forms of lower-case verbs. */
final class Verbs {
  private static final Set<String> ALSO_DOUBLING =
      Text.wordSet(
          "format reformat debug unplug unwrap unpin recap remap bootstrap zigzag befit enrol"
              + " enthral");

  private final VerbTable table;

  Verbs(VerbTable table) {
    this.table = table;
  }

  /** The spelling to write, then any others in use. */
  List<String> spellings(String verb, Form form) {
    if (verb.equals("be")) {
      return formsOfBe(form);
    }
    VerbTable.Row row = table.row(verb);
    int hyphen = verb.lastIndexOf('-');
    if (row == null && hyphen >= 0 && hyphen < verb.length() - 1) {
      List<String> whole = new ArrayList<>();
      for (String lastPart : spellings(verb.substring(hyphen + 1), form)) {
        whole.add(verb.substring(0, hyphen + 1) + lastPart);
      }
      return whole;
    }
    return switch (form) {
      case VBZ -> List.of(thirdPerson(verb));
      case VBG -> withBritishL(verb, presentParticiple(verb), "ing");
      case VBD, VBN -> row != null ? row.variants(form) : withBritishL(verb, past(verb), "ed");
      default -> List.of(verb);
    };
  }

  private static List<String> formsOfBe(Form form) {
    return switch (form) {
      case VBP -> List.of("are", "am");
      case VBZ -> List.of("is");
      case VBD -> List.of("was", "were");
      case VBN -> List.of("been");
      case VBG -> List.of("being");
      default -> List.of("be");
    };
  }

  private static String thirdPerson(String verb) {
    return switch (verb) {
      case "have" -> "has";
      case "quiz" -> "quizzes";
      default -> Endings.endsWithAny(verb, "go", "do") ? verb + "es" : Endings.withS(verb);
    };
  }

  private String presentParticiple(String verb) {
    if (verb.endsWith("ie")) {
      return Endings.cut(verb, 2) + "ying";
    }
    if (verb.endsWith("e")) {
      boolean keepsE = verb.equals("singe") || Endings.endsWithAny(verb, "ee", "oe", "ye");
      return (keepsE ? verb : Endings.cut(verb, 1)) + "ing";
    }
    return stem(verb) + "ing";
  }

  private String past(String verb) {
    if (verb.endsWith("e")) {
      return verb + "d";
    }
    return Endings.endsInConsonantY(verb) ? Endings.cut(verb, 1) + "ied" : stem(verb) + "ed";
  }

  private String stem(String verb) {
    if (verb.endsWith("ic")) {
      return verb + "k";
    }
    boolean stressedLast =
        Endings.syllables(verb) == 1 || table.row(verb) != null || ALSO_DOUBLING.contains(verb);
    return stressedLast && Endings.canDouble(verb) ? Endings.doubled(verb) : verb;
  }

  private static List<String> withBritishL(String verb, String american, String ending) {
    boolean differs = verb.endsWith("l") && !verb.endsWith("ll") && american.equals(verb + ending);
    return differs ? List.of(american, verb + "l" + ending) : List.of(american);
  }
}

package dev.reword.core.shape;

import dev.reword.core.text.Text;
import java.util.Set;

/** The small classes of English words that show how a clause is built. All are in lower case. */
final class ClauseWords {
  private static final Set<String> HELPING_VERBS =
      Text.wordSet(
          """
          am is are was were be been has have had do does did can cannot could may might must shall
          should will would
          """);
  private static final Set<String> SUBJECTS = Text.wordSet("i you he she it we they");
  private static final Set<String> DETERMINERS =
      Text.wordSet(
          "a an the my your his her its our their this these those each every some most all many");
  private static final Set<String> PREPOSITIONS =
      Text.wordSet(
          """
          about above according across after against among around at before behind below between by
          despite during for from in inside into like of on outside over through to under unlike upon
          with within without
          """);
  private static final Set<String> SUBORDINATORS =
      Text.wordSet(
          "although as because if once since though unless until when whenever where whereas while");

  private ClauseWords() {}

  static boolean isHelpingVerb(String word) {
    return HELPING_VERBS.contains(word) || word.endsWith("n't");
  }

  static boolean isSubjectPronoun(String word) {
    return SUBJECTS.contains(word);
  }

  static boolean isDeterminer(String word) {
    return DETERMINERS.contains(word);
  }

  static boolean isPreposition(String word) {
    return PREPOSITIONS.contains(word);
  }

  static boolean isSubordinator(String word) {
    return SUBORDINATORS.contains(word);
  }
}

package dev.reword.core.shape;

import dev.reword.core.document.Run;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;

/**
 * The two commas around words that are deleted. Both go where the words on either side show that
 * they stand inside a clause. Wherever that is unsure, one stays.
 */
final class CommaPair {
  /** How much text is read on either side. */
  private static final int REACH = 200;

  private static final int LONGEST_SUBJECT = 4;
  private static final String CLAUSE_EDGES = ",;:.!?(—–";

  private static final Set<String> CONJUNCTIONS = Text.wordSet("and but or nor");
  private static final Set<String> CONNECTIVES =
      Text.wordSet("so yet then which who whom whose not");

  /** Words that cannot end a clause or a phrase. */
  private static final Set<String> LEADING_ON =
      Text.wordSet(
          "and but or nor a an the of with from into because if unless although whereas which");

  private static final Set<String> SENTENCE_ADVERBS =
      Text.wordSet(
          """
          again also anyway besides first furthermore hence here however indeed instead last later
          likewise meanwhile moreover nevertheless next no nonetheless now oh ok okay otherwise overall
          please second so sometimes still thanks then therefore third thus today tomorrow well yes
          yesterday yet
          """);
  private static final Set<String> TIMES =
      Text.wordSet(
          "time times day days week month year years morning evening night way moment summer winter");
  private static final Set<String> FILLER_VERBS = Text.wordSet("know see mean said says say");
  private static final Set<String> PAST_FORMS =
      Text.wordSet(
          "became began came fell felt gave got kept knew left lost made meant ran said saw took went won");
  private static final Set<String> JOINED_VERBS = Text.wordSet("s re m ve ll d");

  /** The words from the last comma, or the start of the clause, up to the pair. */
  private final List<String> before;

  /** The words from the pair up to the next mark. */
  private final List<String> after;

  private final boolean followsOtherPhrase;
  private final boolean commaFollows;

  private CommaPair(Run run, int first, int second) {
    String text = run.text();
    int floor = Math.max(run.paragraph().start(), first - REACH);
    int start = Text.skipBack(text, first, floor, CommaPair::isInClause);
    int end =
        Text.skip(
            text,
            second + 1,
            Math.min(run.paragraph().end(), second + REACH),
            CommaPair::isInClause);
    before = wordsOf(run.text(start, first));
    after = wordsOf(run.text(second + 1, end));
    commaFollows = Text.at(text, end) == ',';
    followsOtherPhrase =
        start > floor
            && text.charAt(start - 1) == ','
            && !isOpeningPhrase(
                wordsOf(
                    run.text(
                        Text.skipBack(text, start - 1, floor, CommaPair::isInClause), start - 1)));
  }

  /** Whether the commas at these two offsets both go. */
  static boolean bothGo(Run run, int first, int second) {
    return Characters.isSpace(run.at(second + 1))
        && new CommaPair(run, first, second).isInsideClause();
  }

  private boolean isInsideClause() {
    if (before.isEmpty() || after.isEmpty() || CONJUNCTIONS.contains(after.get(0))) {
      return false;
    }
    String previous = before.get(before.size() - 1);
    String next = after.get(0);
    if (LEADING_ON.contains(previous)
        || (previous.equals("that") && startsClause(0) && !isOpeningPhrase(before))) {
      return true;
    }
    if (endsInHelpingVerb(previous)) {
      boolean mayBeWhole =
          ClauseWords.isSubordinator(before.get(0)) && ClauseWords.isDeterminer(next);
      return !mayBeWhole
          && !startsClause(0)
          && !(isConnective(next) && startsClause(1))
          && !next.equals("which");
    }
    if (isOpeningPhrase(before) || followsOtherPhrase || startsClause(0) || isConnective(next)) {
      return false;
    }
    return ClauseWords.isHelpingVerb(next)
        || next.equals("that")
        || (ClauseWords.isPreposition(next) && !commaFollows && !after.contains("and"))
        || dividesSubjectFromVerb(next)
        || dividesVerbFromObject(previous);
  }

  private boolean dividesSubjectFromVerb(String next) {
    String first = before.get(0);
    if (before.size() == 1
        && (ClauseWords.isSubjectPronoun(first) || first.equals("this") || first.equals("that"))) {
      return true;
    }
    boolean past = next.endsWith("ed") || PAST_FORMS.contains(next);
    boolean determined = ClauseWords.isDeterminer(first) && before.size() <= LONGEST_SUBJECT;
    boolean hasVerb =
        before.stream()
            .skip(1)
            .anyMatch(
                word ->
                    ClauseWords.isHelpingVerb(word)
                        || word.endsWith("ed")
                        || PAST_FORMS.contains(word));
    return !hasVerb
        && !mayBeList()
        && (determined ? past || next.endsWith("s") : past && before.size() == 1);
  }

  private boolean dividesVerbFromObject(String verb) {
    boolean afterSubject =
        before.size() > 1
            && ClauseWords.isSubjectPronoun(before.get(0))
            && before.subList(1, before.size() - 1).stream()
                .allMatch(word -> word.equals("will") || word.equals("would"));
    return afterSubject
        && !FILLER_VERBS.contains(verb)
        && !mayBeList()
        && !after.get(0).endsWith("ing");
  }

  private boolean mayBeList() {
    return (commaFollows && after.size() <= 2)
        || after.subList(0, Math.min(3, after.size())).stream().anyMatch(CONJUNCTIONS::contains);
  }

  private boolean startsClause(int index) {
    String word = index < after.size() ? after.get(index) : "";
    return ClauseWords.isSubjectPronoun(Text.split(word, '\'').get(0)) || word.equals("there");
  }

  private static boolean isConnective(String word) {
    return CONNECTIVES.contains(word) || ClauseWords.isSubordinator(word);
  }

  private boolean endsInHelpingVerb(String previous) {
    List<String> parts = Text.split(previous, '\'');
    boolean negated =
        previous.equals("not")
            && before.size() > 1
            && ClauseWords.isHelpingVerb(before.get(before.size() - 2));
    return ClauseWords.isHelpingVerb(previous)
        || negated
        || (parts.size() == 2 && JOINED_VERBS.contains(parts.get(1)));
  }

  private static boolean isOpeningPhrase(List<String> words) {
    int from = words.size() > 1 && CONJUNCTIONS.contains(words.get(0)) ? 1 : 0;
    if (words.isEmpty()) {
      return false;
    }
    String first = words.get(from);
    String last = words.get(words.size() - 1);
    return ClauseWords.isSubordinator(first)
        || ClauseWords.isPreposition(first)
        || (first.endsWith("ing") && !first.endsWith("thing"))
        || first.endsWith("ed")
        || (words.size() - from <= 2
            && (SENTENCE_ADVERBS.contains(last) || last.endsWith("ly"))
            && !ClauseWords.isDeterminer(first))
        || (words.size() - from <= 3 && TIMES.contains(last));
  }

  private static boolean isInClause(int c) {
    return CLAUSE_EDGES.indexOf(c) < 0;
  }

  private static List<String> wordsOf(String text) {
    String plain = Text.lower(text).replace('’', '\'');
    return Text.stretches(
            plain, c -> Characters.isWord(c) || c == '\'' || c == '-' || c == Characters.OBJECT)
        .stream()
        .map(span -> span.of(plain))
        .toList();
  }
}

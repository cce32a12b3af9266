package dev.reword.grammar.pronouns;

import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordClass;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import dev.reword.grammar.terms.WordLists;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides whether a "her" owns the words after it, or is an object that they follow. */
final class HerAsObject {
  private static final Set<String> STARTS_OBJECT = Text.wordSet("DT PRP PRP$");
  private static final Set<String> TITLES =
      Text.wordSet("mr mr. mrs mrs. ms ms. miss dr dr. lady sir lord");
  private static final Set<String> QUANTIFIERS =
      Text.wordSet("more less several such further little few many");

  private final PronounContext context;
  private final TaggedSpan words;
  private final int next;
  private final int noun;

  private HerAsObject(PronounContext context) {
    this.context = context;
    this.words = context.words;
    this.next = context.pronoun + 1;
    this.noun = context.noun;
  }

  /** For a "her" that a noun, a verb, an adjective or an adverb follows. */
  static PronounUse useOf(PronounContext context) {
    return new HerAsObject(context).use();
  }

  private PronounUse use() {
    if (context.pronoun == 0 || context.tag(-1).equals("``")) {
      return PronounUse.OWNER;
    }
    if (List.of("back", "home").contains(words.word(next)) && noun <= next) {
      return beforeDirection();
    }
    if (context.verbIs("bare-verb") && mayBeBareVerb()) {
      return beforeBareVerb();
    }
    if (words.word(next).endsWith("ing") && context.verbIs("ing-form") && isIngForm()) {
      boolean isVerb =
          words.tag(next).equals("VBG")
              || context.isMostlyVerb(EnglishTables.lemmatizer().lemma(words.word(next), "VBG"));
      return PronounUse.aloneIf(isVerb && noun <= next);
    }
    if (noun < 0) {
      return withoutNoun();
    }
    PronounUse asTime = beforeTime();
    return asTime != null ? asTime : beforeNounPhrase();
  }

  /** Tells "drove her home" from "sold her home". */
  private PronounUse beforeDirection() {
    if (context.verbIs("moving")) {
      return PronounUse.aloneIf(!context.followsShe() && !context.verb.equals("see"));
    }
    boolean isPlainlyOwned =
        context.verb.isEmpty() || words.word(next).equals("home") || context.followsShe();
    return PronounUse.ownerIf(isPlainlyOwned);
  }

  private boolean mayBeBareVerb() {
    boolean isTagged = List.of("VB", "VBP").contains(words.tag(next));
    boolean isPlainlyNoun =
        context.isIn("people", next)
            || context.isIn("offices", next)
            || context.verb.equals("have");
    return !context.isHyphen(next + 1)
        && (isTagged
            || (words.tag(next).equals("NN")
                && !isPlainlyNoun
                && context.canBe(WordClass.VERB, next)));
  }

  /** Tells "let her work" and "saw her leave the room" from "saw her face". */
  private PronounUse beforeBareVerb() {
    String after = words.tag(next + 1);
    boolean isTagged = words.tag(next).startsWith("VB");
    if (!context.canBe(WordClass.NOUN, next)) {
      return PronounUse.ALONE;
    }
    if (after.equals("POS") || (!isTagged && after.startsWith("VB"))) {
      return PronounUse.OWNER;
    }
    if (context.isMostlyVerb(words.word(next)) && noun <= next && !context.followsShe()) {
      return PronounUse.ALONE;
    }
    boolean standsAlone = context.isVerbWithoutObject(next);
    boolean causes = List.of("let", "help", "make", "bid").contains(context.verb);
    if (STARTS_OBJECT.contains(after)) {
      return PronounUse.aloneIf(isTagged || (causes && !context.verb.equals("make")));
    }
    if (isTagged) {
      return PronounUse.aloneIf(
          causes ? !context.followsShe() || standsAlone : standsAlone && !context.followsShe());
    }
    if (context.verb.equals("let") || context.verb.equals("help")) {
      return PronounUse.aloneIf(standsAlone && noun == next && context.verb.equals("let"));
    }
    return PronounUse.ownerIf(
        !standsAlone || (context.followsShe() && context.verb.equals("make")));
  }

  private boolean isIngForm() {
    String lemma = EnglishTables.lemmatizer().lemma(words.word(next), "VBG");
    return words.tag(next).equals("VBG")
        || (noun == next
            && !lemma.equals(words.word(next))
            && EnglishTables.lemmatizer().knows(lemma, WordClass.VERB));
  }

  /** The tagger sees no noun: "made her happy", but also "did her best" and "in her reply". */
  private PronounUse withoutNoun() {
    int word = words.pastAdverbs(next);
    String tag = words.tag(word);
    if (context.isIn("owned-adjectives", next)) {
      boolean isAdverb =
          List.of("best", "first", "last", "right", "least", "all").contains(words.word(next));
      boolean mayBeObject =
          context.verbIs("described-object") || (isAdverb && !context.verb.isEmpty());
      return PronounUse.ownerIf(!mayBeObject || List.of("do", "try", "be").contains(context.verb));
    }
    if (tag.equals("VBG")) {
      // Both "their leaving" and "them leaving" are right.
      return word == next || context.verb.isEmpty() ? PronounUse.OWNER : PronounUse.ALONE;
    }
    if (words.word(next).equals("very") && context.isIn("owned-adjectives", next + 1)) {
      return PronounUse.OWNER;
    }
    if (word > next && !tag.startsWith("JJ")) {
      return PronounUse.ALONE;
    }
    if (List.of("VB", "VBP", "VBZ").contains(tag)) {
      boolean canBeNoun = context.canBe(WordClass.NOUN, word) || tag.equals("VBZ");
      return PronounUse.aloneIf(!canBeNoun);
    }
    if (tag.startsWith("JJ") && List.of("VB", "VBP", "VBZ").contains(words.tag(word + 1))) {
      return PronounUse.EITHER;
    }
    boolean isDescribed =
        context.verbIs("described-object") || tag.equals("VBD") || tag.equals("JJR") || word > next;
    boolean isAmount =
        List.of("CD", "$").contains(tag)
            && (context.verbIs("two-objects") || context.verbIs("one-or-two-objects"));
    return PronounUse.aloneIf(
        isDescribed
            || isAmount
            || (!tag.equals("CD")
                && !context.canBe(WordClass.NOUN, word)
                && !context.verb.isEmpty()));
  }

  /** Decides "met her last week" and "took her three hours"; null if no such time follows. */
  private @Nullable PronounUse beforeTime() {
    if (words.word(next).equals("first") && words.word(next + 1).equals("thing")) {
      return PronounUse.ALONE;
    }
    if (!context.isIn("times", noun) || words.tag(noun + 1).equals("POS")) {
      return null;
    }
    String before = words.word(noun - 1);
    boolean isCounted = words.tag(noun - 1).equals("CD") || QUANTIFIERS.contains(before);
    boolean isDated =
        before.equals("last")
            || before.equals("next")
            || (noun == next && words.tag(noun).equals("NNP"));
    if (List.of("ago", "later", "earlier").contains(words.word(noun + 1))
        || (isCounted && words.word(noun).equals("times"))) {
      return PronounUse.ALONE;
    }
    if (context.verb.equals("take") && words.tag(noun).equals("NNS")) {
      return PronounUse.aloneIf(!context.followsShe());
    }
    if (!isDated || List.of("be", "spend", "enjoy", "start", "begin").contains(context.verb)) {
      return null;
    }
    boolean isDescribed = List.of("of", "at", "as", "in").contains(words.word(noun + 1));
    return PronounUse.aloneIf(!context.verb.isEmpty() && !isDescribed && !context.followsShe());
  }

  private PronounUse beforeNounPhrase() {
    if (TITLES.contains(words.word(next)) && noun > next) {
      return PronounUse.EITHER;
    }
    if (words.tag(noun + 1).equals("POS")) {
      return PronounUse.OWNER;
    }
    if (context.verbIs("appointing") || context.verb.equals("call")) {
      PronounUse asName = beforeOffice();
      if (asName != null) {
        return asName;
      }
    }
    if (context.isSecondObjectOfVerb(noun)) {
      boolean isFixed = context.verbIs("fixed-objects");
      return context.followsShe()
          ? PronounUse.ownerIf(!isFixed)
          : PronounUse.aloneIf(isFixed && noun == next);
    }
    if (context.verbIs("two-objects") || context.verbIs("one-or-two-objects")) {
      return afterVerbOfGiving();
    }
    if (isMeasure() && (context.verbIs("described-object") || context.verbIs("moving"))) {
      return PronounUse.EITHER;
    }
    boolean mayBeAdjective =
        noun == words.pastAdverbs(next)
            && context.canBe(WordClass.ADJECTIVE, noun)
            && !context.isPerson(noun);
    if (context.verbIs("described-object") && mayBeAdjective) {
      return context.canBe(WordClass.NOUN, noun)
          ? PronounUse.ownerIf(context.followsShe())
          : PronounUse.ALONE;
    }
    return PronounUse.ownerIf(!startsWithAdverb() && !isPersonalName());
  }

  /** Whether an amount follows, as in "left her very little time" and "drove her ten miles". */
  private boolean isMeasure() {
    int first = words.pastAdverbs(next);
    boolean isCounted =
        List.of("CD", "$").contains(words.tag(first))
            && (context.verb.equals("leave") || WordLists.UNITS.has(context.singular(noun)));
    boolean isQuantified =
        QUANTIFIERS.contains(words.word(first)) || QUANTIFIERS.contains(words.word(next));
    return isCounted || words.tag(next).equals("$") || (isQuantified && !context.isPerson(noun));
  }

  /** In "thanked her warmly, hoping things would mend", no noun phrase starts after "her". */
  private boolean startsWithAdverb() {
    int word = words.pastAdverbs(next);
    boolean hasComma =
        IntStream.range(next, noun)
            .anyMatch(i -> List.of(",", "CC", "-LRB-").contains(words.tag(i)));
    return (words.tag(word).equals("VBD") && word > next)
        || (hasComma
            && (context.verbIs("described-object") || words.tag(next).equals("-LRB-"))
            && !context.followsShe());
  }

  private boolean isPersonalName() {
    String word = words.word(next);
    return noun == next
        && words.tag(next).equals("NNP")
        && (WordLists.FEMALE_NAMES.has(word) || WordLists.MALE_NAMES.has(word));
  }

  /** Decides "made her captain" and "called her Liz"; null if no office or name follows. */
  private @Nullable PronounUse beforeOffice() {
    String after = words.tag(words.pastAdverbs(noun + 1));
    if (after.startsWith("JJ") || after.startsWith("VB") || after.equals("DT")) {
      return null;
    }
    boolean isOffice = context.isIn("offices", noun) || WordLists.OCCUPATIONS.has(words.word(noun));
    if (isOffice && !context.verb.equals("call")) {
      return PronounUse.aloneIf(
          !context.followsShe()
              && words.tag(noun).matches("NNP?")
              && !words.word(noun + 1).equals("as")
              && !words.word(noun + 1).equals("to"));
    }
    if (words.tag(next).equals("NNP") && words.tag(noun).equals("NNP")) {
      return PronounUse.aloneIf(isPersonalName());
    }
    return context.isPerson(noun) && !context.verb.equals("call") ? PronounUse.EITHER : null;
  }

  /** Only a plural or a mass noun can be a second object without an article. */
  private PronounUse afterVerbOfGiving() {
    boolean mostlyTwo = context.verbIs("two-objects");
    String after = words.word(noun + 1);
    boolean objectFollows =
        STARTS_OBJECT.contains(words.tag(noun + 1))
            && !List.of("every", "this", "that", "each", "all").contains(after);
    if (IntStream.rangeClosed(next, noun).anyMatch(context::isPerson)
        && (context.isPerson(noun) || context.isIn("people", next))) {
      return PronounUse.OWNER;
    }
    if (words.tag(noun).equals("NNP") && !context.followsShe()) {
      return PronounUse.EITHER;
    }
    boolean isGiven = context.isIn("given", noun) && !words.tag(noun).equals("NNS");
    boolean isBare =
        isGiven || words.tag(noun).endsWith("S") || WordLists.MASS_NOUNS.has(words.word(noun));
    boolean isAmount =
        List.of("CD", "$").contains(words.tag(next)) || QUANTIFIERS.contains(words.word(next));
    boolean goesElsewhere = List.of("to", "away", "back", "up", "out", "over").contains(after);
    if (context.followsShe()) {
      return PronounUse.ownerIf(!isAmount && !(mostlyTwo && isGiven));
    }
    if (!isBare && !isAmount) {
      return PronounUse.ownerIf(!mostlyTwo || goesElsewhere || objectFollows);
    }
    if (goesElsewhere && !isGiven) {
      return PronounUse.ownerIf(
          !after.equals("to")
              || (!words.tag(noun + 2).equals("VB") && words.tag(noun).equals("NNS")));
    }
    boolean isUsuallyOwned =
        List.of("attention", "approval", "support", "help", "money", "work")
            .contains(words.word(noun));
    return PronounUse.aloneIf(
        (mostlyTwo || isAmount)
            && !objectFollows
            && !isUsuallyOwned
            && (isGiven || isAmount || context.words.tag(context.pronoun - 2).equals("PRP")));
  }
}

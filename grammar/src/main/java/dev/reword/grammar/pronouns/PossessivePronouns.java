package dev.reword.grammar.pronouns;

import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.WordClass;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells "her coat" from "saw her", and "his coat" from "it is his". */
public final class PossessivePronouns {
  private static final Set<String> NEVER_OWNED =
      Text.wordSet("DT PDT IN TO RP CC PRP PRP$ WRB WP WP$ WDT MD . , : '' -RRB- EX");
  private static final Set<String> STANDING_ALONE = Text.wordSet("mine yours ours hers theirs");

  private PossessivePronouns() {}

  /** The same tokens, with {@code PRP$} for an owner and {@code PRP} for any other his or her. */
  public static List<TaggedToken> corrected(List<TaggedToken> tokens) {
    List<TaggedToken> corrected = new ArrayList<>(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      TaggedToken token = tokens.get(i);
      if (isHisOrHer(token.word())) {
        PronounUse use = useOf(new TaggedSpan(tokens, new Span(token.start(), token.end())));
        boolean owns =
            use == PronounUse.OWNER || (use == PronounUse.EITHER && !token.tag().equals("PRP"));
        corrected.set(
            i,
            new TaggedToken(
                token.start(),
                token.end(),
                token.word(),
                owns ? "PRP$" : "PRP",
                token.closeTags()));
      }
    }
    return corrected;
  }

  public static boolean isHisOrHer(String word) {
    return word.equalsIgnoreCase("his") || word.equalsIgnoreCase("her");
  }

  /** The use of the "his" or "her" with which the span starts. */
  public static PronounUse useOf(TaggedSpan pronoun) {
    PronounContext context = new PronounContext(pronoun);
    String next = context.word(1);
    if (context.isHyphen(context.pronoun + 1)) {
      return PronounUse.EITHER;
    }
    if (next.equals("own")) {
      return PronounUse.ownerIf(!context.verb.equals("let") || context.noun >= 0);
    }
    if (context.tag(1).equals("CC") || next.equals("/")) {
      return beforeConjunction(context);
    }
    if (next.equals("every")) {
      boolean isTime = context.isIn("times", context.pronoun + 2) || !context.tag(2).equals("NN");
      return context.word(0).equals("his")
          ? PronounUse.OWNER
          : isTime
              ? PronounUse.ALONE
              : PronounUse.ownerIf(
                  !context.verbIs("two-objects") && !context.verbIs("one-or-two-objects"));
    }
    if (next.equals("will") || next.equals("might")) {
      boolean helpsVerb =
          context.words.tag(context.words.pastAdverbs(context.pronoun + 2)).equals("VB");
      return helpsVerb && !context.tag(-1).equals("MD") ? PronounUse.ALONE : PronounUse.OWNER;
    }
    if (context.noun < 0 && endsPhrase(context)) {
      return PronounUse.aloneIf(!context.isHyphen(context.pronoun + 2) && !opensSentence(context));
    }
    return context.word(0).equals("his") ? useOfHis(context) : HerAsObject.useOf(context);
  }

  private static boolean endsPhrase(PronounContext context) {
    boolean isWord =
        Text.any(
            context.word(1),
            c -> Characters.isLetterOrDigit(c) || c == Characters.OBJECT || c == '$');
    return NEVER_OWNED.contains(context.tag(1))
        || (!isWord && !context.tag(1).equals("``"))
        || context.isIn("after-object", context.pronoun + 1);
  }

  /** No object starts a sentence, so the tagger has mistaken the next word. */
  private static boolean opensSentence(PronounContext context) {
    return context.pronoun == 0
        && context.word(0).equals("her")
        && List.of("IN", "DT", "RP").contains(context.tag(1));
  }

  /** Tells "his and Tom's idea" from "thanked her and Tom". */
  private static PronounUse beforeConjunction(PronounContext context) {
    boolean ownerFollows = context.tag(3).equals("POS") || context.tag(4).equals("POS");
    if (context.word(0).equals("his")) {
      int owned = context.tag(3).equals("POS") ? 4 : 3;
      boolean isShared =
          (context.tag(2).equals("PRP$") || ownerFollows)
              && (context.tag(owned).startsWith("NN") || context.tag(owned).startsWith("JJ"));
      return isShared ? PronounUse.OWNER : PronounUse.ALONE;
    }
    if (ownerFollows && context.pronoun == 0) {
      return PronounUse.OWNER;
    }
    return PronounUse.aloneIf(!ownerFollows);
  }

  private static PronounUse useOfHis(PronounContext context) {
    int next = context.pronoun + 1;
    if (context.noun >= 0) {
      return PronounUse.ownerIf(!mayBeSubject(context));
    }
    int word = context.words.pastAdverbs(next);
    if (context.isIn("owned-adjectives", word)
        || context.isIn("owned-adjectives", next)
        || context.words.tag(word).equals("VBG")
        || context.tag(1).equals("CD")) {
      return PronounUse.OWNER;
    }
    boolean mayBeVerb = context.isFinite(word) || context.words.tag(word).equals("VBN");
    if (word > next
        && !context.canBe(WordClass.NOUN, next)
        && !context.words.tag(word).startsWith("JJ")) {
      return PronounUse.aloneIf(!context.words.tag(word).startsWith("VB"));
    }
    return PronounUse.ownerIf(
        !mayBeVerb || (!context.verb.isEmpty() && context.canBe(WordClass.NOUN, word)));
  }

  /** Whether the noun may be a verb, as in "a friend of his works there" or "and his runs well". */
  private static boolean mayBeSubject(PronounContext context) {
    int next = context.pronoun + 1;
    List<TaggedToken> sentence = context.words.sentence();
    if (!context.canBeThirdPerson(next)
        && !context.tag(1).equals("VBD")
        && !context.tag(1).equals("VBN")) {
      return false;
    }
    boolean noVerbFollows = IntStream.range(next + 1, sentence.size()).noneMatch(context::isFinite);
    boolean noVerbPrecedes = IntStream.range(0, next).noneMatch(context::isFinite);
    boolean isCompared =
        IntStream.range(0, next).anyMatch(i -> STANDING_ALONE.contains(context.words.word(i)));
    boolean afterIndefinite =
        context.word(-1).equals("of") && context.isPerson(context.pronoun - 2);
    return noVerbFollows && (isCompared || (afterIndefinite && noVerbPrecedes));
  }
}

package dev.reword.grammar.replacy;

import dev.reword.core.english.TaggedToken;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import java.util.List;
import java.util.Set;

/** Universal parts of speech and features, from Penn tags and their neighbours. */
final class UniversalTags {
  private static final Set<String> ARTICLES = Text.wordSet("a an the");
  private static final Set<String> NEGATIONS = Text.wordSet("not n't nt");
  private static final Set<String> SUBORDINATORS =
      Text.wordSet("because if although though unless whereas while whilst whether that lest so");
  private static final Set<String> SOMETIMES_SUBORDINATORS =
      Text.wordSet("since as after before until till once like than");
  private static final Set<String> BEFORE_NOUN =
      Text.wordSet("JJ JJR JJS RB RBR RBS VBN VBG HYPH `` $ AFX");
  private static final Set<String> IN_SUBJECT =
      Text.wordSet("PRP PRP$ DT JJ NN NNS NNP NNPS CD POS EX RB");
  private static final Set<String> FINITE = Text.wordSet("VBD VBP VBZ MD");
  private static final Set<String> ADVERB = Set.of("RB");
  private static final TaggedToken NOTHING = new TaggedToken(0, 0, "", "");

  private final List<TaggedToken> sentence;
  private final int index;
  private final String word;

  private UniversalTags(List<TaggedToken> sentence, int index) {
    this.sentence = sentence;
    this.index = index;
    this.word = wordAt(index);
  }

  static String of(List<TaggedToken> sentence, int index) {
    return new UniversalTags(sentence, index).pos();
  }

  static Set<String> features(String tag, String lower) {
    return Text.wordSet(
        switch (tag) {
          case "NN", "NNP" -> "Number=Sing";
          case "NNS", "NNPS" -> "Number=Plur";
          case "VB" -> "VerbForm=Inf";
          case "VBP" -> "Tense=Pres VerbForm=Fin";
          case "VBZ" -> "Number=Sing Person=3 Tense=Pres VerbForm=Fin";
          case "VBD" -> "Tense=Past VerbForm=Fin";
          case "VBG" -> "Aspect=Prog Tense=Pres VerbForm=Part";
          case "VBN" -> "Aspect=Perf Tense=Past VerbForm=Part";
          case "MD" -> "VerbForm=Fin";
          case "JJ" -> "Degree=Pos";
          case "JJR", "RBR" -> "Degree=Cmp";
          case "JJS", "RBS" -> "Degree=Sup";
          case "PRP" -> "PronType=Prs";
          case "PRP$" -> "Poss=Yes PronType=Prs";
          case "DT" ->
              ARTICLES.contains(lower)
                  ? "PronType=Art Definite=" + (lower.equals("the") ? "Def" : "Ind")
                  : "";
          default -> NEGATIONS.contains(lower) ? "Polarity=Neg" : "";
        });
  }

  private String pos() {
    if (NEGATIONS.contains(word)) {
      return "PART";
    }
    if (TokenSpelling.isCurrency(word)) {
      return "SYM";
    }
    return switch (at(index).tag()) {
      case "NN", "NNS" -> "NOUN";
      case "NNP", "NNPS" -> "PROPN";
      case "VB", "VBP", "VBZ", "VBD", "VBG", "VBN" -> isAuxiliary() ? "AUX" : "VERB";
      case "MD" -> "AUX";
      case "JJ", "JJR", "JJS", "AFX" -> "ADJ";
      case "RB", "RBR", "RBS" -> "ADV";
      case "PRP", "PRP$", "WP", "WP$", "EX" -> "PRON";
      case "DT", "WDT" -> isDeterminer() ? "DET" : "PRON";
      case "PDT" -> "DET";
      case "IN" -> opensClause() ? "SCONJ" : "ADP";
      case "RP" -> "ADP";
      case "TO" -> precedesVerb() ? "PART" : "ADP";
      case "WRB" -> "SCONJ";
      case "POS" -> "PART";
      case "CC" -> "CCONJ";
      case "CD" -> "NUM";
      case "UH" -> "INTJ";
      case "SYM", "$" -> "SYM";
      default -> TokenSpelling.isPunctuation(word) ? "PUNCT" : "X";
    };
  }

  private boolean isAuxiliary() {
    String lemma = EnglishTables.lemmatizer().lemma(word, at(index).tag());
    if (!lemma.equals("have") && !lemma.equals("do")) {
      return lemma.equals("be");
    }
    String before = at(index - 1).tag();
    boolean inverted =
        before.startsWith("W")
            || !(before.startsWith("NN")
                || List.of("PRP", "RB", "TO", "MD", "DT").contains(before));
    String next = tagPast(inverted ? IN_SUBJECT : ADVERB);
    return NEGATIONS.contains(wordAt(index + 1))
        || (lemma.equals("do") ? List.of("VB", "VBP") : List.of("VBN", "VBD")).contains(next);
  }

  private boolean isDeterminer() {
    String before = at(index - 1).tag();
    boolean relative =
        at(index).tag().equals("WDT") && (before.startsWith("NN") || before.equals(","));
    String next = tagPast(BEFORE_NOUN);
    return ARTICLES.contains(word) || (!relative && (next.startsWith("NN") || next.equals("CD")));
  }

  private boolean opensClause() {
    if (SUBORDINATORS.contains(word)) {
      return !wordAt(index + 1).equals("of");
    }
    return SOMETIMES_SUBORDINATORS.contains(word) && FINITE.contains(tagPast(IN_SUBJECT));
  }

  /** A "to" with nothing after it stands for a verb, as in "I want to." */
  private boolean precedesVerb() {
    String next = tagPast(ADVERB);
    return next.startsWith("VB") || List.of("", ".", ",").contains(next);
  }

  /** The tag of the first later token that has none of these. */
  private String tagPast(Set<String> skipped) {
    int next = index + 1;
    while (skipped.contains(at(next).tag())) {
      next++;
    }
    return at(next).tag();
  }

  private String wordAt(int position) {
    return Text.lower(ParagraphToken.straight(at(position).word()));
  }

  private TaggedToken at(int position) {
    return position >= 0 && position < sentence.size() ? sentence.get(position) : NOTHING;
  }
}

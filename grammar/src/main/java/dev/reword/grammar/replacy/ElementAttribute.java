package dev.reword.grammar.replacy;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.WrittenWord;
import java.util.EnumSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an element can ask of a token. */
enum ElementAttribute {
  TEXT,
  ORTH,
  LOWER,
  NORM,
  LEMMA,
  TAG,
  POS,
  MORPH,
  SHAPE,
  LENGTH,
  DEP,
  ENT_TYPE,
  ENT_IOB,
  ENT_ID,
  ENT_KB_ID,
  IS_ALPHA,
  IS_DIGIT,
  IS_ASCII,
  IS_LOWER,
  IS_UPPER,
  IS_TITLE,
  IS_PUNCT,
  IS_CURRENCY,
  IS_BRACKET,
  IS_QUOTE,
  IS_LEFT_PUNCT,
  IS_RIGHT_PUNCT,
  IS_SPACE,
  IS_STOP,
  IS_SENT_START,
  SENT_START,
  SPACY,
  LIKE_NUM,
  LIKE_URL,
  LIKE_EMAIL;

  /** What has to run before a value is known, from least to most. */
  enum Cost {
    SPELLING,
    TAGGER,
    PARSER
  }

  static @Nullable ElementAttribute named(String name) {
    return Stream.of(values())
        .filter(known -> known.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  Cost cost() {
    return switch (this) {
      case LEMMA, TAG, POS, MORPH, ENT_TYPE, ENT_IOB -> Cost.TAGGER;
      case DEP -> Cost.PARSER;
      default -> Cost.SPELLING;
    };
  }

  boolean isFlag() {
    return name().startsWith("IS_")
        || name().startsWith("LIKE_")
        || this == SENT_START
        || this == SPACY;
  }

  boolean testsCase() {
    return EnumSet.of(TEXT, ORTH, SHAPE, IS_UPPER, IS_LOWER, IS_TITLE).contains(this);
  }

  Object of(ParagraphToken token) {
    String word = token.plain();
    return switch (this) {
      case TEXT, ORTH -> word;
      case LOWER -> token.lower();
      case NORM -> TokenSpelling.norm(token);
      case LEMMA -> token.lemma();
      case TAG -> token.tag();
      case POS -> token.pos();
      case MORPH -> UniversalTags.features(token.tag(), token.lower());
      case SHAPE -> TokenSpelling.shape(word);
      case LENGTH -> word.codePointCount(0, word.length());
      case DEP -> token.dep();
      case ENT_TYPE -> token.entityType();
      case ENT_IOB -> token.entityPlace();
      case ENT_ID, ENT_KB_ID -> "";
      case IS_ALPHA -> TokenSpelling.isAlphabetic(word);
      case IS_DIGIT -> Text.all(word, Characters::isDigit);
      case IS_ASCII -> Text.all(token.text(), c -> c < 0x80);
      case IS_LOWER -> TokenSpelling.isLower(word);
      case IS_UPPER -> TokenSpelling.isUpper(word);
      case IS_TITLE -> TokenSpelling.isTitle(word);
      case IS_PUNCT -> TokenSpelling.isPunctuation(word);
      case IS_CURRENCY -> TokenSpelling.isCurrency(word);
      case IS_BRACKET -> TokenSpelling.isOneOf("()[]{}<>", word);
      case IS_QUOTE -> TokenSpelling.isOneOf("\"'`‘“”‚„‛‟«»‹›", word);
      case IS_LEFT_PUNCT -> TokenSpelling.isOneOf("([{<\"'‘“‚„‛‟«‹", token.text());
      case IS_RIGHT_PUNCT -> TokenSpelling.isOneOf(")]}>\"'’”»›", token.text());
      case IS_SPACE -> token.isSpace();
      case IS_STOP -> StopWords.ALL.contains(token.lower());
      case IS_SENT_START, SENT_START -> token.startsSentence();
      case SPACY ->
          token.end() < token.paragraph.span.end()
              && Characters.isSpace(token.paragraph.text.charAt(token.end()));
      case LIKE_NUM -> TokenSpelling.isLikeNumber(token.lower());
      case LIKE_URL -> TokenSpelling.isLikeUrl(token.lower());
      case LIKE_EMAIL -> WrittenWord.isEmail(word);
    };
  }
}

package dev.reword.grammar.replacy;

import dev.reword.core.english.DependencyArc;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import dev.reword.spi.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A token of a {@link TokenParagraph}, or a wide gap before one. For one thread. */
final class ParagraphToken implements Token {
  final TokenParagraph paragraph;
  final TokenSentence sentence;

  /** Its place in the paragraph. A gap has that of the token after it. */
  final int index;

  /** Its place among the tagged tokens of its sentence, where code counts too. */
  private final int position;

  private final Span span;
  private final String plain;
  private final String lower;
  private @Nullable String lemma;

  ParagraphToken(
      TokenParagraph paragraph, TokenSentence sentence, Span span, int index, int position) {
    this.paragraph = paragraph;
    this.sentence = sentence;
    this.span = span;
    this.index = index;
    this.position = position;
    this.plain = straight(span.of(paragraph.text));
    this.lower = Text.lower(plain);
  }

  /** Text with straight apostrophes, as all values are compared. */
  static String straight(String text) {
    return text.replace('’', '\'');
  }

  ParagraphToken spaceBefore(int start) {
    return new ParagraphToken(paragraph, sentence, new Span(start, start()), index, position);
  }

  @Override
  public String text() {
    return span.of(paragraph.text);
  }

  @Override
  public int start() {
    return span.start();
  }

  @Override
  public int end() {
    return span.end();
  }

  @Override
  public String lemma() {
    if (lemma == null) {
      lemma = Lemmas.of(this, tag());
    }
    return lemma;
  }

  @Override
  public String tag() {
    if (isSpace()) {
      return "_SP";
    }
    boolean insideWord =
        Characters.isLetterOrDigit(Text.before(paragraph.text, start()))
            && Characters.isLetter(Text.at(paragraph.text, end()));
    if (insideWord && plain.equals("-")) {
      return "HYPH";
    }
    String tag = sentence.analysed.tokens().get(position).tag();
    // The tagger trusts the context over the form, so it would hide the fault in "has went".
    return tag.equals("VBN") && EnglishTables.inflector().isPastTenseButNoParticiple(lower())
        ? "VBD"
        : tag;
  }

  @Override
  public String pos() {
    return isSpace() ? "SPACE" : UniversalTags.of(sentence.analysed.tokens(), position);
  }

  @Override
  public String dep() {
    return isSpace() ? "dep" : sentence.analysed.arcs().get(position).label();
  }

  @Override
  public int head() {
    int head = sentence.analysed.arcs().get(position).head();
    List<ParagraphToken> own = paragraph.tokens.subList(sentence.start, sentence.end);
    int found = BinarySearch.firstAtLeast(own, token -> token.position, head);
    return found < own.size() && own.get(found).position == head
        ? sentence.start + found
        : DependencyArc.NO_HEAD;
  }

  @Override
  public Object attribute(String name) {
    ElementAttribute attribute = ElementAttribute.named(name);
    if (attribute == null) {
      throw new IllegalArgumentException("unknown attribute \"" + name + "\"");
    }
    return attribute.of(this);
  }

  /** As written, but with straight apostrophes. */
  String plain() {
    return plain;
  }

  String lower() {
    return lower;
  }

  boolean isSpace() {
    return Characters.isSpace(plain.charAt(0));
  }

  boolean startsSentence() {
    return position == 0 && !isSpace();
  }

  /** The tagged tokens of its sentence that stand before it. */
  List<dev.reword.core.english.TaggedToken> taggedBefore() {
    return sentence.analysed.tokens().subList(0, position);
  }

  String entityType() {
    return isSpace() ? "" : sentence.entities().get(position);
  }

  String entityPlace() {
    if (entityType().isEmpty()) {
      return "O";
    }
    return position > 0 && sentence.entities().get(position - 1).equals(entityType()) ? "I" : "B";
  }

  @Override
  public String toString() {
    return text();
  }
}

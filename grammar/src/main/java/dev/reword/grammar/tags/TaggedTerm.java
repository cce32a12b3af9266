package dev.reword.grammar.tags;

import dev.reword.core.english.Abbreviations;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import dev.reword.grammar.terms.Term;
import dev.reword.grammar.terms.WrittenWord;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A term with its Penn tag and its tags, linked to its neighbours in the sentence. */
public final class TaggedTerm {
  /** Stands before the first term and after the last, so that looking around needs no checks. */
  static final TaggedTerm NOTHING =
      new TaggedTerm(
          new Term(new WrittenWord(new Span(0, 0), "", "", "", ""), "", 0, 1, Term.Split.NONE, ""),
          "");

  final Term word;
  final String penn;
  private final Set<Tag> tags = EnumSet.noneOf(Tag.class);
  private @Nullable String lemma;
  private @Nullable TaggedTerm previous;
  private @Nullable TaggedTerm next;

  TaggedTerm(Term word, String penn) {
    this.word = word;
    this.penn = penn;
  }

  public String penn() {
    return penn;
  }

  public String lemma() {
    if (lemma == null) {
      lemma = EnglishTables.lemmatizer().lemma(word.bare(), penn.equals("NNPS") ? "NNS" : penn);
    }
    return lemma;
  }

  public boolean has(Tag tag) {
    return tags.contains(tag);
  }

  public Set<Tag> tags() {
    return Collections.unmodifiableSet(tags);
  }

  void follow(TaggedTerm earlier) {
    previous = earlier;
    earlier.next = this;
  }

  TaggedTerm previous() {
    return previous != null ? previous : NOTHING;
  }

  TaggedTerm next() {
    return next != null ? next : NOTHING;
  }

  /**
   * The next term, unless punctuation other than a hyphen or an abbreviation's period divides them.
   */
  TaggedTerm joined() {
    String post = word.post();
    boolean abbreviated =
        post.startsWith(".") && Abbreviations.continuesSentence(word.written().text());
    boolean close =
        Text.isBlank(abbreviated ? post.substring(1) : post) || word.written().hasHyphen();
    return close ? next() : NOTHING;
  }

  /** The word in normal form, without a possessive ending. */
  String bare() {
    return word.bare();
  }

  /** The bare word; for a plural noun, its lemma. */
  String singular() {
    return is("NNS", "NNPS") ? lemma() : bare();
  }

  boolean joinsPrevious() {
    return previous().joined() == this;
  }

  boolean is(String... pennTags) {
    return Arrays.asList(pennTags).contains(penn);
  }

  boolean isCapitalised() {
    return word.isFirst() && Characters.isCapital(Text.at(word.written().text(), 0));
  }

  void add(Tag... more) {
    for (Tag tag : more) {
      tag.addTo(tags);
    }
  }

  void addIf(boolean condition, Tag tag) {
    if (condition) {
      tag.addTo(tags);
    }
  }

  /** Overrides what the tagger has said. */
  void replaceWith(Tag... others) {
    tags.clear();
    add(others);
  }

  /** Overrides the tagger, unless it has found a noun. */
  void makeNoun(Tag tag) {
    if (!has(Tag.NOUN)) {
      tags.clear();
    }
    add(tag);
  }
}

package dev.reword.core.agreement;

import dev.reword.core.english.DependencyArc;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A tagged sentence that is parsed when an arc is first asked for. Outside the sentence, words,
 * tags and labels are empty. For one thread.
 */
public final class ParsedSentence {
  private static final Set<String> SUBJECTS = Text.wordSet("nsubj nsubjpass csubj csubjpass expl");
  private static final Set<String> AUXILIARIES = Text.wordSet("aux auxpass");
  private static final Set<String> FINITE = Text.wordSet("VBZ VBP VBD MD");
  private static final Set<String> LIKE_ADVERBS =
      Text.wordSet("alone too either neither both first then still also often no longer");
  private static final Set<String> BREAKS = Text.wordSet(", ; : ( ) [ ] — – -- - ... …");

  private final List<TaggedToken> tokens;
  private final Supplier<List<DependencyArc>> parser;
  private @Nullable List<DependencyArc> arcs;

  public ParsedSentence(List<TaggedToken> tokens, Supplier<List<DependencyArc>> parser) {
    this.tokens = tokens;
    this.parser = parser;
  }

  int size() {
    return tokens.size();
  }

  TaggedToken token(int index) {
    return tokens.get(index);
  }

  /** In lower case, with a straight apostrophe. */
  String word(int index) {
    return has(index) ? Text.lower(tokens.get(index).word()).replace('’', '\'') : "";
  }

  String tag(int index) {
    return has(index) ? tokens.get(index).tag() : "";
  }

  String label(int index) {
    return has(index) ? arcs().get(index).label() : "";
  }

  int head(int index) {
    return has(index) ? arcs().get(index).head() : DependencyArc.NO_HEAD;
  }

  boolean isFinite(int index) {
    return FINITE.contains(tag(index));
  }

  boolean isPresent(int index) {
    return !tag(index).equals("VBD")
        && !tag(index).equals("VBN")
        && !List.of("could", "would", "might").contains(word(index));
  }

  /** Whether it is a comma, a dash, a bracket or the like. */
  boolean isBreak(int index) {
    return BREAKS.contains(word(index)) && !isHyphen(index);
  }

  /** Whether it is a hyphen within a word. */
  boolean isHyphen(int index) {
    return word(index).equals("-") && touchesNext(index - 1) && touchesNext(index);
  }

  /** Whether it is an adverb, or a word that stands where adverbs do, such as "herself". */
  boolean isAdverbial(int index) {
    String word = word(index);
    return tag(index).startsWith("RB")
        || LIKE_ADVERBS.contains(word)
        || word.endsWith("self")
        || word.endsWith("selves");
  }

  int pastAdverbs(int from) {
    int next = from;
    while (isAdverbial(next) && !isHyphen(next + 1)) {
      next++;
    }
    return next;
  }

  /** The last part of a word such as "double-checks", which is the one that is inflected. */
  int lastPart(int index) {
    int last = index;
    while (isHyphen(last + 1)) {
      last += 2;
    }
    return last;
  }

  /** The verb that an auxiliary helps; any other verb itself. */
  int predicateOf(int verb) {
    return AUXILIARIES.contains(label(verb)) ? head(verb) : verb;
  }

  /** The first auxiliary of a verb, or else the verb. */
  int finiteOf(int predicate) {
    return firstChild(predicate, AUXILIARIES, predicate);
  }

  /** The subject that the parser gives to a verb or its auxiliary; -1 if there is none. */
  int subjectOf(int verb) {
    return firstChild(predicateOf(verb), SUBJECTS, -1);
  }

  List<Integer> children(int head, Set<String> labels) {
    List<Integer> children = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      if (head(i) == head && labels.contains(label(i))) {
        children.add(i);
      }
    }
    return children;
  }

  private int firstChild(int head, Set<String> labels, int otherwise) {
    List<Integer> children = children(head, labels);
    return children.isEmpty() ? otherwise : children.get(0);
  }

  private boolean touchesNext(int index) {
    return has(index) && has(index + 1) && token(index).end() == token(index + 1).start();
  }

  private List<DependencyArc> arcs() {
    if (arcs == null) {
      arcs = parser.get();
    }
    return arcs;
  }

  private boolean has(int index) {
    return index >= 0 && index < tokens.size();
  }
}

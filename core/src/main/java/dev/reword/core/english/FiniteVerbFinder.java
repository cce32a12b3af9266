package dev.reword.core.english;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the finite verbs that follow one noun or pronoun of a parsed sentence. */
public final class FiniteVerbFinder {
  private static final Set<String> SUBJECTS = Set.of("nsubj", "nsubjpass", "csubj", "expl");
  private static final Set<String> AUXILIARIES = Set.of("aux", "auxpass");
  private static final Set<String> SUBJECT_PRONOUNS = Text.wordSet("he she we they i");
  private static final Set<String> SINGULAR_AUXILIARIES = Text.wordSet("is was has does 's");
  private static final Set<String> PLURAL_AUXILIARIES =
      Text.wordSet("are were have do 're 've am 'm");
  private static final Set<String> RELATIVES = Text.wordSet("who which that");
  private static final Set<String> PERFECT_PARTICIPLES =
      Text.wordSet("been got gotten had gone come become arrived died left grown fallen risen");
  private static final Set<String> PASSIVE_BEFORE_TO =
      Text.wordSet(
          "supposed allowed expected meant going used said known determined forced required called named");

  private final List<TaggedToken> tokens;
  private final List<DependencyArc> arcs;
  private final VerbNumber verbs;
  private final boolean plural;

  /** With {@code plural}, the verbs that are sought are now singular. */
  public FiniteVerbFinder(
      List<TaggedToken> tokens, List<DependencyArc> arcs, VerbNumber verbs, boolean plural) {
    this.tokens = tokens;
    this.arcs = arcs;
    this.verbs = verbs;
    this.plural = plural;
  }

  /** The edits for the phrase that has the tokens from {@code first} up to {@code end}. */
  public List<TextEdit> edits(int first, int end, boolean staysPronoun) {
    int head = end - 1;
    while (head > first && arcs.get(head).head() >= first && arcs.get(head).head() < end) {
      head--;
    }
    Set<Integer> finite = new TreeSet<>();
    for (int clause : children(head, Set.of("relcl"))) {
      if (children(clause, SUBJECTS).stream()
          .anyMatch(subject -> RELATIVES.contains(word(subject)))) {
        addVerbs(clause, finite);
      }
    }
    boolean pronoun = end - first == 1 && SUBJECT_PRONOUNS.contains(word(head));
    int subject = governing(head, end);
    if (subject >= 0 && label(subject).startsWith("nsubj")) {
      addVerbs(arcs.get(subject).head(), finite);
    }
    if (subject >= 0 && pronoun) {
      addNeighbour(head, finite);
    }
    List<TextEdit> edits = new ArrayList<>();
    finite.stream()
        .filter(verb -> verb < first || verb >= end)
        .forEach(verb -> edits.add(edit(verb, end, staysPronoun)));
    return edits;
  }

  /** The token that bears the role of a phrase; -1 if others, joined to it, decide the number. */
  private int governing(int head, int end) {
    if (children(head, Set.of("conj")).stream()
        .anyMatch(other -> other >= end && !tag(other).startsWith("VB"))) {
      return -1;
    }
    int earlier = arcs.get(head).head();
    if (!label(head).equals("conj") || tag(earlier).startsWith("VB")) {
      return head;
    }
    if (!label(earlier).startsWith("nsubj") && !label(earlier).equals("conj")) {
      return head;
    }
    return children(earlier, Set.of("cc")).stream().anyMatch(joiner -> word(joiner).endsWith("or"))
        ? earlier
        : -1;
  }

  private void addVerbs(int verb, Set<Integer> finite) {
    int first = children(verb, AUXILIARIES).stream().findFirst().orElse(verb);
    if (needsChange(first)) {
      finite.add(first);
    }
    for (int joined : children(verb, Set.of("conj"))) {
      boolean ownSubject = !children(joined, SUBJECTS).isEmpty();
      if (!ownSubject
          && plural
          && tag(verb).equals("VBZ")
          && isTakenForNoun(joined)
          && tag(joined - 1).equals("CC")) {
        finite.add(joined);
      } else if (!ownSubject
          && (plural || first == verb || !children(joined, AUXILIARIES).isEmpty())) {
        addVerbs(joined, finite);
      }
    }
  }

  /**
   * A pronoun such as "she" is a subject whatever the parser says, and its verb stands beside it.
   */
  private void addNeighbour(int pronoun, Set<Integer> finite) {
    int next = pastAdverbs(pronoun + 1);
    int before = pronoun - (List.of("n't", "nt").contains(word(pronoun - 1)) ? 2 : 1);
    boolean asks =
        before == 0
            || tag(before - 1).startsWith("W")
            || List.of(",", "``", ":", "CC").contains(tag(before - 1));
    if (asks && auxiliaries().contains(word(before))) {
      finite.add(before);
    } else if (needsChange(next) || (plural && isTakenForNoun(next) && finite.isEmpty())) {
      finite.add(next);
      addVerbs(AUXILIARIES.contains(label(next)) ? arcs.get(next).head() : next, finite);
    }
  }

  private boolean needsChange(int verb) {
    return auxiliaries().contains(word(verb))
        ? !tag(verb).equals("VB")
        : tag(verb).equals(plural ? "VBZ" : "VBP") || (!plural && isPresentTakenForBase(verb));
  }

  private boolean isPresentTakenForBase(int verb) {
    return tag(verb).equals("VB")
        && !word(verb).equals("be")
        && List.of("ROOT", "conj").contains(label(verb));
  }

  private Set<String> auxiliaries() {
    return plural ? SINGULAR_AUXILIARIES : PLURAL_AUXILIARIES;
  }

  private boolean isTakenForNoun(int index) {
    return tag(index).equals("NNS") && verbs.canBeThirdPerson(word(index));
  }

  private TextEdit edit(int verb, int subjectEnd, boolean staysPronoun) {
    TaggedToken token = tokens.get(verb);
    if (!word(verb).startsWith("'")) {
      return new TextEdit(token.start(), token.end(), verbs.inNumber(token.word(), plural));
    }
    boolean have =
        word(verb).equals("'ve") || (plural && standsForHas(verb, Math.max(verb + 1, subjectEnd)));
    String text = token.word().charAt(0) + (!plural ? "s" : have ? "ve" : "re");
    if (plural && !(staysPronoun && verb == subjectEnd)) {
      text = have ? " have" : " are";
    }
    return new TextEdit(
        token.start(),
        token.end(),
        Text.any(token.word(), Characters::isCapital) ? Text.upper(text) : text);
  }

  /** Whether an 's is "has", by the participle that follows it from {@code from} on. */
  private boolean standsForHas(int clitic, int from) {
    int next = pastAdverbs(from);
    if (PERFECT_PARTICIPLES.contains(word(next))) {
      return true;
    }
    if (!(tag(next).equals("VBN") || tag(next).equals("VBD"))
        || PASSIVE_BEFORE_TO.contains(word(next))) {
      return false;
    }
    return label(clitic).equals("aux")
        || List.of("DT", "PRP", "PRP$").contains(tag(next + 1))
        || !children(next, Set.of("dobj", "ccomp")).isEmpty();
  }

  private int pastAdverbs(int from) {
    int next = from;
    while (tag(next).startsWith("RB")
        || word(next).endsWith("self")
        || word(next).endsWith("selves")) {
      next++;
    }
    return next;
  }

  private List<Integer> children(int head, Set<String> labels) {
    List<Integer> children = new ArrayList<>();
    for (int i = 0; i < arcs.size(); i++) {
      if (arcs.get(i).head() == head && labels.contains(label(i))) {
        children.add(i);
      }
    }
    return children;
  }

  private String word(int index) {
    return has(index) ? Text.lower(tokens.get(index).word()).replace('’', '\'') : "";
  }

  private String tag(int index) {
    return has(index) ? tokens.get(index).tag() : "";
  }

  private String label(int index) {
    return has(index) ? arcs.get(index).label() : "";
  }

  private boolean has(int index) {
    return index >= 0 && index < tokens.size();
  }
}

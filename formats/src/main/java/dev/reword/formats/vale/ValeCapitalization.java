package dev.reword.formats.vale;

import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A unit whose capitals are not as a rule wants them. As in Vale, a title or a sentence passes if
 * enough of its words do. The details are the text and what it should be.
 */
final class ValeCapitalization implements UnitPattern {
  private static final double USUAL_THRESHOLD = 0.8;
  private static final Set<String> SMALL_IN_AP =
      Text.wordSet("a an and as at but by en for if in nor of on or per the to v vs via");
  private static final Set<String> PREPOSITIONS =
      Text.wordSet(
          """
          about above across after against along among around before behind below beneath beside
          between beyond despite down during except from inside into like near onto outside over
          past since through throughout toward towards under underneath until upon with within
          without
          """);

  private final String wanted;
  private final @Nullable Regex pattern;
  private final @Nullable Regex prefix;
  private final TermSet exceptions;
  private final List<String> indicators;
  private final boolean isChicago;
  private final double threshold;

  ValeCapitalization(Fields rule, TermSet exceptions, Platform platform) {
    ValePatterns patterns = new ValePatterns(platform, false, false);
    Function<Node, Regex> compile = node -> patterns.compile(node.text(), node.place());
    this.wanted = rule.required("match", Node::text);
    boolean isNamed = List.of("$title", "$sentence", "$lower", "$upper").contains(wanted);
    this.pattern = isNamed ? null : rule.required("match", compile);
    this.prefix = rule.has("prefix") ? rule.required("prefix", compile) : null;
    this.exceptions = exceptions;
    this.indicators = rule.optional("indicators", Node::texts, List.of());
    this.isChicago = rule.optional("style", Node::text, "AP").equals("Chicago");
    double given = rule.optional("threshold", ValeCapitalization::share, 0.0);
    this.threshold = given == 0 ? USUAL_THRESHOLD : given;
  }

  @Override
  public Scanner scanner(RegexSearch search) {
    return text -> {
      Hit hit = Hit.of(new Span(0, text.length()), text);
      if (pattern != null) {
        boolean fits = search.find(pattern, text, 0, Regex.Acceptor.ANY) != null;
        return fits || exceptions.occursIn(text) ? List.of() : List.of(hit);
      }
      RegexMatch opening = prefix == null ? null : search.find(prefix, text, 0, Regex.Acceptor.ANY);
      String better = corrected(text, opening != null && opening.start() == 0 ? opening.end() : 0);
      if (better == null) {
        return List.of();
      }
      Hit described = hit.withDetails(List.of(Text.unwrapped(text), Text.unwrapped(better)));
      return List.of(better.equals(text) ? described : described.proposing(better));
    };
  }

  @Override
  public String description() {
    return "capitals other than " + wanted;
  }

  /** Null if the text passes. Words such as API and GitHub count against it, but stay. */
  private @Nullable String corrected(String text, int from) {
    if (wanted.equals("$lower") || wanted.equals("$upper")) {
      String cased = wanted.equals("$lower") ? Text.lower(text) : Text.upper(text);
      return cased.equals(text) || exceptions.occursIn(text) ? null : cased;
    }
    List<Span> words = wordsOf(text, from);
    List<TextEdit> edits = new ArrayList<>();
    int wrong = 0;
    boolean opensWrongly = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i).of(text);
      String expected = isTitle() ? inTitle(text, words, i) : inSentence(text, words, i);
      if (!word.equals(expected)
          && !exceptions.occursIn(word)
          && !(isTitle() && word.equals(Text.upper(word)))) {
        wrong++;
        opensWrongly |= i == 0 && !isTitle() && !isEveryPartCapitalised(word);
        boolean isTerm = exceptions.spellingOf(word) != null;
        if (isTerm || Text.split(word, '-').stream().noneMatch(Capitals::isFixed)) {
          edits.add(new TextEdit(words.get(i).start(), words.get(i).end(), expected));
        }
      }
    }
    boolean passes = wrong == 0 || (double) (words.size() - wrong) / words.size() >= threshold;
    return passes && !opensWrongly ? null : TextEdit.splice(text, edits);
  }

  private boolean isTitle() {
    return wanted.equals("$title");
  }

  /** Each starts at a letter, a digit or masked code. An exception is one word, however long. */
  private List<Span> wordsOf(String text, int from) {
    Map<Integer, Integer> termEnds = new HashMap<>();
    exceptions.spansIn(text).forEach(term -> termEnds.merge(term.start(), term.end(), Math::max));
    IntPredicate between = c -> !Characters.isLetterOrDigit(c) && c != '*';
    List<Span> words = new ArrayList<>();
    int start = Text.skip(text, from, text.length(), between);
    while (start < text.length()) {
      int end =
          termEnds.getOrDefault(
              start, Text.skip(text, start, text.length(), c -> !Characters.isSpace(c)));
      words.add(new Span(start, end));
      start = Text.skip(text, end, text.length(), between);
    }
    return words;
  }

  private String inSentence(String text, List<Span> words, int index) {
    String word = words.get(index).of(text);
    if (exceptions.spellingOf(word) != null || exceptions.occursWithin(word)) {
      // Vale lets a term pass in any case, and also a word that only holds one.
      return word;
    }
    String previous =
        index == 0 ? "" : text.substring(words.get(index - 1).start(), words.get(index).start());
    boolean followsNumber =
        index == 1 && Characters.isDigit(Text.at(previous, 0)) && previous.contains(".");
    boolean opens =
        index == 0 || followsNumber || indicators.stream().anyMatch(Text.trim(previous)::endsWith);
    String lower = Text.lower(word);
    return opens && Characters.isLetter(Text.at(word, 0)) ? Capitals.capitalise(lower) : lower;
  }

  private String inTitle(String text, List<Span> words, int index) {
    String word = words.get(index).of(text);
    String term = exceptions.spellingOf(word);
    if (term != null) {
      return term;
    }
    boolean opens = index == 0 || words.get(index - 1).of(text).endsWith(":");
    List<String> parts = new ArrayList<>(Text.split(word, '-'));
    for (int i = 0; i < parts.size(); i++) {
      boolean isLastPart = i == parts.size() - 1;
      boolean isAtEdge =
          (i == 0 && (opens || !isLastPart)) || (isLastPart && index == words.size() - 1);
      String part = parts.get(i);
      parts.set(i, !isAtEdge && isSmall(part) ? Text.lower(part) : Capitals.capitalise(part));
    }
    return String.join("-", parts);
  }

  private boolean isSmall(String word) {
    String bare = Text.lower(Text.only(word, Characters::isLetterOrDigit));
    return SMALL_IN_AP.contains(bare) || (isChicago && PREPOSITIONS.contains(bare));
  }

  private static boolean isEveryPartCapitalised(String word) {
    return Text.stretches(word, Characters::isLetterOrDigit).stream()
        .map(part -> part.of(word))
        .allMatch(part -> part.equals(Capitals.capitalise(Text.lower(part))));
  }

  private static double share(Node node) {
    try {
      return Double.parseDouble(node.text());
    } catch (NumberFormatException e) {
      throw node.fault("expected a number from 0 to 1");
    }
  }
}

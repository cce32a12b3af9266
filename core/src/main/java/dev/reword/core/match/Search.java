package dev.reword.core.match;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.Block;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Run;
import dev.reword.core.english.Arc;
import dev.reword.core.english.Tagger;
import dev.reword.core.english.Token;
import dev.reword.core.pattern.ParagraphMemo;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RunawayRule;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the finders share while they go through one document. For one thread. */
public final class Search {
  private static final long BASE_GROWTH = 2_000_000;
  private static final long GROWTH_PER_CHARACTER = 10;

  private final IgnoreComments ignoreComments;
  private final Dice dice;
  private final StepBudget budget;
  private final IdentityHashMap<TokenPattern, TokenPattern.Scanner> scanners =
      new IdentityHashMap<>(0);
  private @Nullable ParagraphMemo memo;
  private long growthLeft;
  private List<Token> parsed = List.of();
  private List<Arc> arcs = List.of();
  private char[] spare = new char[0];
  private @Nullable Run run;
  private @Nullable FoldedText folded;
  private @Nullable UnixLines unixLines;
  private Tagger.@Nullable Paragraph tagged;

  public Search(IgnoreComments ignoreComments, int documentLength, Dice dice) {
    this(ignoreComments, documentLength, dice, new StepBudget());
  }

  public Search(IgnoreComments ignoreComments, int documentLength, Dice dice, StepBudget budget) {
    this.budget = budget;
    this.ignoreComments = ignoreComments;
    this.growthLeft = BASE_GROWTH + GROWTH_PER_CHARACTER * documentLength;
    this.dice = dice;
  }

  public Dice dice() {
    return dice;
  }

  /** Counts in that a chained rule has made the text longer or shorter. */
  public void grow(int characters, Rule rule) {
    growthLeft -= characters;
    if (growthLeft < 0) {
      throw new RunawayRule(
          rule,
          "the text grows without bound: at "
              + nameOf(rule)
              + " it passed the limit of "
              + BASE_GROWTH
              + " more characters and "
              + GROWTH_PER_CHARACTER
              + " times its length");
    }
  }

  /** Searches with a rule's regex, within the budget of the document. */
  public @Nullable RegexMatch find(
      Rule rule, Regex regex, String text, int from, Regex.Acceptor acceptor) {
    try {
      return regex.find(text, from, acceptor, budget);
    } catch (RegexLimitException e) {
      throw new RunawayRule(
          rule,
          "the regex of "
              + nameOf(rule)
              + " was stopped: "
              + e.getMessage()
              + "; look for a repeat inside a repeat, such as (a+)+");
    }
  }

  public boolean hasIgnoreComments() {
    return !ignoreComments.isEmpty();
  }

  /** Whether a comment switches the rule off at an offset of a block's text. */
  public boolean ignores(Rule rule, Block block, int offset) {
    return hasIgnoreComments()
        && ignoreComments.ignores(rule.id(), block.map().sourceStart(offset));
  }

  private static String nameOf(Rule rule) {
    return "rule \"" + rule.id() + "\" (" + rule.label().place() + ")";
  }

  /** Moves on to a run. */
  public void enter(Run next) {
    if (run == null || run.block() != next.block() || !run.paragraph().equals(next.paragraph())) {
      tagged = null;
      memo = null;
    }
    scanners.clear();
    run = next;
    folded = null;
    unixLines = null;
  }

  Run run() {
    return requireNonNull(run);
  }

  public StepBudget budget() {
    return budget;
  }

  /** Whether the rule's edges, and the document's comments, allow a match here. */
  boolean allows(Rule rule, Edges edges, int start, int end) {
    return EdgeCheck.passes(edges, run(), start, end) && !ignores(rule, run().block(), start);
  }

  FoldedText folded(Folding folding) {
    if (folded == null) {
      folded = folding.fold(run().text(), run().start(), run().end(), spare);
      spare = folded.chars;
    }
    return folded;
  }

  UnixLines unixLines() {
    if (unixLines == null) {
      unixLines = UnixLines.of(run());
    }
    return unixLines;
  }

  /** The one scanner of a pattern for the current run. */
  public TokenPattern.Scanner scanner(TokenPattern pattern) {
    return scanners.computeIfAbsent(pattern, key -> pattern.scan(run(), memo()));
  }

  /** What all patterns know of the current paragraph. */
  public ParagraphMemo memo() {
    if (memo == null) {
      memo = new ParagraphMemo();
    }
    return memo;
  }

  List<Token> sentenceAt(int offset, Tagger tagger) {
    if (tagged == null) {
      tagged = tagger.read(run().text(), run().paragraph());
    }
    return tagged.sentenceAt(offset);
  }

  /** A sentence is parsed once, however many matches it holds. */
  List<Arc> arcsOf(List<Token> sentence, Tagger tagger) {
    if (!sentence.equals(parsed)) {
      parsed = sentence;
      arcs = tagger.parse(sentence);
    }
    return arcs;
  }
}

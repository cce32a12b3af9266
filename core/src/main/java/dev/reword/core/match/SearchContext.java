package dev.reword.core.match;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.Block;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Run;
import dev.reword.core.document.ToolComment;
import dev.reword.core.english.DependencyArc;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.Tagger;
import dev.reword.core.pattern.ParagraphCache;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RunawayRuleFault;
import dev.reword.core.text.Span;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the finders share while they go through one document. For one thread. */
public final class SearchContext {
  private static final long BASE_GROWTH = 2_000_000;
  private static final long GROWTH_PER_CHARACTER = 10;

  private final IgnoreComments ignoreComments;
  private final SeededRandom random;
  private final StepBudget budget;
  private final IdentityHashMap<TokenPattern, TokenPattern.Scanner> scanners =
      new IdentityHashMap<>(0);
  private @Nullable ParagraphCache paragraphCache;
  private long growthLeft;
  private final Map<List<TaggedToken>, List<DependencyArc>> arcs = new HashMap<>();

  private char[] spare = new char[0];
  private @Nullable Run run;
  private @Nullable FoldedText folded;
  private @Nullable LineFeedText lineFeedText;
  private Tagger.@Nullable Paragraph tagged;

  public SearchContext(IgnoreComments ignoreComments, int documentLength, SeededRandom random) {
    this(ignoreComments, documentLength, random, new StepBudget());
  }

  public SearchContext(
      IgnoreComments ignoreComments, int documentLength, SeededRandom random, StepBudget budget) {
    this.budget = budget;
    this.ignoreComments = ignoreComments;
    this.growthLeft = BASE_GROWTH + GROWTH_PER_CHARACTER * documentLength;
    this.random = random;
  }

  public SeededRandom random() {
    return random;
  }

  /** Counts in that a chained rule has made the text longer or shorter. */
  public void grow(int characters, Rule rule) {
    growthLeft -= characters;
    if (growthLeft < 0) {
      throw new RunawayRuleFault(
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
      throw new RunawayRuleFault(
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

  /** Whether a comment switches the rule off for a match in a block's text. */
  public boolean ignores(Rule rule, Block block, int start, int end) {
    if (!hasIgnoreComments()) {
      return false;
    }
    int inSource = block.map().sourceStart(start);
    for (ToolComment kind : rule.obeyedComments()) {
      if (ignoreComments.ignores(kind, rule.id(), inSource, block.text().substring(start, end))) {
        return true;
      }
    }
    return ignoreComments.ignores(rule.id(), inSource);
  }

  private static String nameOf(Rule rule) {
    return "rule \"" + rule.id() + "\" (" + rule.info().place() + ")";
  }

  /** Moves on to a run. */
  public void enter(Run next) {
    if (run == null || run.block() != next.block() || !run.paragraph().equals(next.paragraph())) {
      tagged = null;

      arcs.clear();
      paragraphCache = null;
    }
    scanners.clear();
    run = next;
    folded = null;
    lineFeedText = null;
  }

  Run run() {
    return requireNonNull(run);
  }

  public StepBudget budget() {
    return budget;
  }

  /** Whether the rule's edges, and the document's comments, allow a match here. */
  boolean allows(Rule rule, Edges edges, int start, int end) {
    return EdgeCheck.passes(edges, run(), start, end) && !ignores(rule, run().block(), start, end);
  }

  FoldedText folded(Folding folding) {
    if (folded == null) {
      folded = folding.fold(run().text(), run().start(), run().end(), spare);
      spare = folded.chars;
    }
    return folded;
  }

  LineFeedText lineFeedText() {
    if (lineFeedText == null) {
      lineFeedText = LineFeedText.of(run());
    }
    return lineFeedText;
  }

  /** The one scanner of a pattern for the current run. */
  public TokenPattern.Scanner scanner(TokenPattern pattern) {
    return scanners.computeIfAbsent(pattern, key -> pattern.scan(run(), paragraphCache()));
  }

  /** What all patterns know of the current paragraph. */
  public ParagraphCache paragraphCache() {
    if (paragraphCache == null) {
      paragraphCache = new ParagraphCache();
    }
    return paragraphCache;
  }

  /** The sentence of the current paragraph that holds {@code offset}. It takes no tagger. */
  public Span sentenceSpanAt(int offset) {
    return run().block().sentenceAt(run().paragraph(), offset);
  }

  public List<TaggedToken> sentenceAt(int offset, Tagger tagger) {
    if (tagged == null) {
      tagged = tagger.read(run().text(), run().paragraph());
    }
    return tagged.sentenceAt(offset);
  }

  /** A sentence is parsed once, however many matches it holds. */
  public List<DependencyArc> arcsOf(List<TaggedToken> sentence, Tagger tagger) {
    if (arcs.size() > Tagger.REMEMBERED_SENTENCES) {
      arcs.clear();
    }
    return arcs.computeIfAbsent(sentence, tagger::parse);
  }
}

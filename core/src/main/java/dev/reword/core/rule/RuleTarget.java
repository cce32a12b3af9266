package dev.reword.core.rule;

import dev.reword.core.english.WordClass;
import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a rule matches. */
public sealed interface RuleTarget {
  /** Literal phrases. With {@code inflect}, they are base forms, and all their forms match. */
  record Phrases(
      List<String> phrases,
      PhraseEquality equality,
      Edges edges,
      @Nullable WordClass inflect,
      Use use)
      implements RuleTarget {
    public Phrases(
        List<String> phrases, PhraseEquality equality, Edges edges, @Nullable WordClass inflect) {
      this(phrases, equality, edges, inflect, Use.ANY);
    }

    public Phrases(String phrase, PhraseEquality equality, Edges edges) {
      this(List.of(phrase), equality, edges, null);
    }
  }

  /**
   * A regular expression, whose groups the replacement may use. In a chain, only the regex counts.
   */
  record Expression(Regex regex, Edges edges, MatchFilter filter, Scan scan) implements RuleTarget {

    public Expression(Regex regex, Edges edges) {
      this(regex, edges, MatchFilter.NONE, Scan.AFTER_WINNER);
    }
  }

  /**
   * Single code points beyond ASCII, each with its own replacement. Only a chain's conversion has
   * this.
   */
  record Table(Map<Integer, String> replacements) implements RuleTarget {
    public String convert(String text) {
      return TextEdit.splice(text, editsOf(text));
    }

    public List<TextEdit> editsOf(String text) {
      List<TextEdit> edits = new ArrayList<>();
      for (int at = 0; at < text.length(); ) {
        int c = text.codePointAt(at);
        int end = at + Character.charCount(c);
        String replacement = c < 0x80 ? null : replacements.get(c);
        if (replacement != null) {
          edits.add(new TextEdit(at, end, replacement));
        }
        at = end;
      }
      return edits;
    }
  }

  /** A pattern over words and their grammar, whose captures the replacement may use. */
  record Tokens(TokenPattern pattern) implements RuleTarget {}

  /**
   * A pattern whose matches may overlap, and which words its own suggestions.
   *
   * @param overlapKeys for each round of filtering, a key: of overlapping matches with the same
   *     key, the longest stays
   * @param dropsUnchanged whether a suggestion that is the matched text is left out
   */
  record Spans(SpanPattern pattern, List<Object> overlapKeys, boolean dropsUnchanged)
      implements RuleTarget {}

  /**
   * A pattern over whole units of text, such as sentences or headings. Its matches may overlap
   * those of rules with other ids, and may touch what is not prose; those are only reported.
   *
   * @param limit how many findings its id may have in one document
   * @param mayBeRight whether a match that equals one of its suggestions is right already;
   *     otherwise it only loses that suggestion
   */
  record Units(
      UnitScope scope,
      UnitPattern pattern,
      UnitPattern.Refinement refinement,
      int limit,
      boolean mayBeRight)
      implements RuleTarget {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Whether a finding in one paragraph may depend on other paragraphs. */
    public boolean spansDocument() {
      return scope.spansDocument() || pattern.remembers() || limit < UNLIMITED;
    }
  }

  /** How a his or her must be used: before what is owned, or not. */
  enum Use {
    ANY,
    OWNER,
    NOT_OWNER
  }

  /** Drops a match. The search goes on after it, and it hides no other rule's match. */
  interface MatchFilter {
    MatchFilter NONE = (match, wordings) -> false;

    boolean drops(RegexMatch match, List<ReplacementText> wordings);
  }

  /** Where a regex goes on after its match has lost to another. */
  enum Scan {
    AFTER_WINNER,
    AFTER_OWN_MATCH
  }
}

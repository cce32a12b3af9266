package dev.reword.core.regex;

import dev.reword.core.platform.Platform;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A compiled JavaScript regular expression (ECMAScript 2023, with the web-compatibility grammar
 * unless {@link RegexFlag#UNICODE} is set). Immutable and safe to share.
 */
public final class Regex {
  /** Decides whether a match stands. After a refusal the other ways of matching are tried. */
  public interface Acceptor {
    Acceptor ANY = match -> true;

    boolean accepts(RegexMatch match);
  }

  private final String source;
  private final CapturingGroups groups;
  private final RegexProgram program;

  private final List<String> requiredLiterals;

  private Regex(
      String source, CapturingGroups groups, RegexProgram program, List<String> requiredLiterals) {
    this.requiredLiterals = requiredLiterals;
    this.source = source;
    this.groups = groups;
    this.program = program;
  }

  /**
   * Compiles a pattern that is written without slashes.
   *
   * @throws RegexSyntaxException if JavaScript would refuse it
   */
  public static Regex compile(String source, Set<RegexFlag> flags, Platform platform) {
    CapturingGroups groups = CapturingGroups.in(source);
    RegexNode term = new RegexParser(source, flags, groups, platform).parse();
    return new Regex(
        source,
        groups,
        RegexCompiler.compile(term, groups.count(), flags),
        RequiredLiterals.of(term));
  }

  /** A pattern that matches just {@code text}. */
  public static String quote(String text) {
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      pattern.append(CharParser.SYNTAX_CHARACTERS.indexOf(c) >= 0 ? "\\" : "").append(c);
    }
    return pattern.toString();
  }

  public String source() {
    return source;
  }

  /** Whether it reads code points, as with the flag {@code u}, and not UTF-16 units. */
  public boolean readsCodePoints() {
    return program.flags().contains(RegexFlag.UNICODE);
  }

  List<String> requiredLiterals() {
    return requiredLiterals;
  }

  /** The number of capturing groups, not counting the whole match. */
  public int groupCount() {
    return groups.count();
  }

  /** The number of each named group. */
  public Map<String, Integer> groupNames() {
    return groups.names();
  }

  /**
   * The first accepted match that starts at or after {@code from}, or null.
   *
   * @throws RegexLimitException if the search uses up the budget
   */
  public @Nullable RegexMatch find(String text, int from, Acceptor acceptor, StepBudget budget) {
    return new RegexMachine(program, text, acceptor, budget).find(from);
  }
}

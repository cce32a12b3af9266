package dev.reword.server;

import dev.reword.core.rule.RuleSet;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Loads the rules that a server was started with. */
public interface RuleSupply {
  /**
   * Rules that are in force.
   *
   * @param covers whether a document is among those that they are meant for
   */
  record Loaded(RuleSet rules, MatchSyntax language, Predicate<Path> covers) {}

  /**
   * The project file for a document, or for null that of the working folder; null if none is used.
   */
  @Nullable Path projectOf(@Nullable Path document);

  /**
   * Loads the rules.
   *
   * @param url the page address; null for the server's own
   * @param unsaved is told of each file and folder that is read, and may give a text to take its
   *     place
   */
  Loaded load(
      @Nullable Path project,
      @Nullable String url,
      Map<String, String> settings,
      Function<Path, @Nullable String> unsaved);
}

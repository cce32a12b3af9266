package dev.reword.formats.reading;

import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.tree.Node;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a format may ask of the loader while it reads one file. */
public interface ReadingContext {
  RuleFile file();

  Platform platform();

  Settings settings();

  /** The page address; empty if none is given. */
  String url();

  /** Compiles a pattern of match syntax, with the custom tags that have been defined so far. */
  TokenPattern pattern(Node pattern);

  /** A pattern that is known to be sound, and is compiled only when it is first run. */
  TokenPattern lazyPattern(String pattern);

  /** Defines a custom tag for all patterns that are read from here on. */
  void defineTag(String name, List<TokenPattern> patterns);

  ReplacyCompiler replacy();

  /** Whether a file of this name lies beside the one that is being read. */
  boolean hasNeighbour(String name);

  /** Like {@link #warn}, for a rule to keep and use while it runs. */
  Consumer<String> warningsAt(FilePosition place);

  /** Notes settings that the file gives, so that the loader can refuse those that nothing uses. */
  void declareSettings(Settings fromFile);

  /** Tells the user of something that does not stop the file from loading. */
  default void warn(FilePosition place, String description) {
    warningsAt(place).accept(description);
  }

  /** Says that a list of words is empty, since a run without rules would look clean. */
  default void warnOfNoRules() {
    warn(FilePosition.of(file().name()), "this file holds no rules");
  }

  /** Notes that the file has rules, but none that is on at {@link #url}. */
  void noteAllOffAtUrl();

  /** Notes rules that are not read, since they are off at {@link #url}. */
  void noteElsewhere(RulesElsewhere rules);

  /** Says that a rule is left out for its faults. */
  default void warnOfSkipped(RuleFault fault) {
    fault.problems().forEach(problem -> warn(problem.place(), "skipped: " + problem.description()));
  }

  /** Whether the file is read as one of a folder's, and was not named itself. */
  boolean isInFolder();

  /** Notes a rule that does not run here. */
  void leaveUnrun(UnrunRule rule);

  /** Notes what the file says about the documents around it. */
  void declareDocuments(CoveredDocuments documents);

  /** The folder that a path names, relative to this file; null if there is none. */
  RuleFileFetcher.@Nullable Folder folder(String path);

  /** The rules of another file, of any format, with {@code defaults} under the user's settings. */
  RuleSet include(Node reference, Settings defaults);

  /** The file's own rules with those of its includes, less those whose ids it has disabled. */
  RuleSet combine(List<Rule> own, List<RuleSet> included, List<Node> disabled);

  /**
   * Gives another file to a format that reads its own includes.
   *
   * @throws RuleFault if the file cannot be had, or is being read already
   */
  <T> T open(Node reference, Function<ReadingContext, T> reading);
}

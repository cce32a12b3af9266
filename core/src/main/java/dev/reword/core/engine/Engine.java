package dev.reword.core.engine;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.doubt.DocumentFacts;
import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.DoubtChecker;
import dev.reword.core.english.Tagger;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A compiled rule set. Immutable and safe to share between threads.
 *
 * <p>Random picks depend only on the seed and the text. The methods throw {@link RewordFault} when
 * a limit is passed, never because a document is broken.
 */
public final class Engine {
  private final List<CompiledPass> rewriting = new ArrayList<>();
  private final List<CompiledPass> checking = new ArrayList<>();
  private final EditWriter editWriter;
  private final JobOptions options;

  /** Compiles every rule of the set, with only those reasons for doubt that take no tagger. */
  public Engine(RuleSet rules, Platform platform, Supplier<Tagger> tagger) {
    this(rules, platform, tagger, List::of);
  }

  /**
   * Compiles every rule of the set. The tagger and the checks are asked for only if a rule needs
   * them.
   */
  public Engine(
      RuleSet rules,
      Platform platform,
      Supplier<Tagger> tagger,
      Supplier<List<DoubtCheck>> grammarChecks) {
    Supplier<DoubtChecker> doubts = () -> new DoubtChecker(platform, tagger, grammarChecks.get());
    Function<Pass, CompiledPass> compile =
        pass -> {
          CompiledPass compiled = CompiledPass.of(pass, platform, tagger, doubts);
          // The prefilter knows neither where extra text stands nor how it is escaped.
          return rules.extraText().isEmpty() ? compiled : compiled.withoutPrefilter();
        };
    for (Pass pass : rules.passes()) {
      CompiledPass compiled = compile.apply(pass);
      rewriting.add(compiled);
      boolean byMatches =
          pass instanceof Pass.Chain chain && chain.checking() == Pass.Checking.MATCHES;
      checking.add(
          byMatches ? compile.apply(new Pass.Together(pass.rules(), pass.scope())) : compiled);
    }
    editWriter = new EditWriter(platform);
    options =
        new JobOptions(
            platform.regexSteps(),
            rules.extraText(),
            rule -> rule.doubtPolicy().holds(),
            LinkContext.NONE,
            "",
            null);
  }

  private Engine(Engine compiled, JobOptions options) {
    this.options = options;
    rewriting.addAll(compiled.rewriting);
    checking.addAll(compiled.checking);
    editWriter = compiled.editWriter;
  }

  /**
   * An engine that makes all doubtful edits, or holds all back, whatever the rules' settings say.
   */
  public Engine withDoubtful(boolean made) {
    return new Engine(this, options.holding(rule -> !made));
  }

  /** An engine for one document, which also heeds the links that others have to its headings. */
  public Engine within(LinkContext surroundings) {
    return new Engine(this, options.within(surroundings));
  }

  /** An engine for pieces of a larger text, whose names count when an edit is doubted. */
  public Engine asPartOf(DocumentFacts whole) {
    return new Engine(this, options.asPartOf(whole));
  }

  /**
   * An engine for one file, which decides whether some rules are on.
   *
   * @param file its absolute path with slashes; for a text that is no file, a name that shows its
   *     type
   */
  public Engine forFile(String file) {
    return new Engine(this, options.forFile(file));
  }

  /** The text with every change made that is not held back. */
  public String apply(String text, DocumentReader reader, long seed) {
    return TextEdit.splice(text, rewrite(text, reader, seed).edits());
  }

  /** The edits that {@link #apply} makes. */
  public RewriteResult rewrite(String text, DocumentReader reader, long seed) {
    DocumentJob job = start(text, reader, seed);
    rewriting.forEach(
        compiled -> job.run(compiled, CompiledPass.Lookup.SEARCH, match -> {}, job::pick));
    return job.result();
  }

  /** The edits for the suggestions that a chooser picks. */
  public RewriteResult rewrite(
      String text, DocumentReader reader, long seed, SuggestionChooser chooser) {
    DocumentJob job = start(text, reader, seed);
    for (CompiledPass compiled : rewriting) {
      job.run(
          compiled,
          CompiledPass.Lookup.SEARCH,
          match -> {},
          match -> {
            SourceFinding finding = job.describe(match, 1);
            return finding.edits().isEmpty() ? SuggestionChooser.SKIP : chooser.choose(finding);
          });
    }
    return job.result();
  }

  /**
   * The findings, in the order of the source. A later pass reads what earlier ones would write, but
   * reports only text that the source has.
   */
  public List<SourceFinding> check(String text, DocumentReader reader, long seed) {
    return check(text, reader, seed, 1, pass -> CompiledPass.Lookup.SEARCH);
  }

  List<SourceFinding> check(
      String text,
      DocumentReader reader,
      long seed,
      int mostFixes,
      IntFunction<CompiledPass.Lookup> lookups) {
    List<SourceFinding> findings = new ArrayList<>();
    DocumentJob job = start(text, reader, seed);
    for (int i = 0; i < checking.size(); i++) {
      boolean last = i == checking.size() - 1;
      job.run(
          checking.get(i),
          lookups.apply(i),
          match -> {
            if (!job.isInOutput(match)) {
              findings.add(job.describe(match, mostFixes));
            }
          },
          match -> last ? SuggestionChooser.SKIP : job.pick(match));
    }
    findings.sort(Comparator.comparingInt(SourceFinding::start));
    return findings;
  }

  private DocumentJob start(String text, DocumentReader reader, long seed) {
    return new DocumentJob(text, reader, options, editWriter, seed);
  }
}

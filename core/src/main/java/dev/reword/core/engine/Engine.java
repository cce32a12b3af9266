package dev.reword.core.engine;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.english.Tagger;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.shape.Hit;
import dev.reword.core.text.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A compiled rule set. Immutable and safe to share between threads.
 *
 * <p>Random picks depend only on the seed and the text. The methods throw {@link RewordFault} when
 * a limit is passed, never because a document is broken.
 */
public final class Engine {
  private final List<Stage> rewriting = new ArrayList<>();
  private final List<Stage> checking = new ArrayList<>();
  private final Scribe scribe;
  private final long regexSteps;

  /** Compiles every rule of the set. The tagger is asked for only if a rule needs it. */
  public Engine(RuleSet rules, Platform platform, Supplier<Tagger> tagger) {
    for (Pass pass : rules.passes()) {
      Stage stage = Stage.of(pass, platform, tagger);
      rewriting.add(stage);
      boolean byMatches =
          pass instanceof Pass.Chain chain && chain.checking() == Pass.Checking.MATCHES;
      checking.add(
          byMatches
              ? Stage.of(new Pass.Together(pass.rules(), pass.scope()), platform, tagger)
              : stage);
    }
    scribe = new Scribe(platform);
    regexSteps = platform.regexSteps();
  }

  /** The text with every change made. */
  public String apply(String text, DocumentReader reader, long seed) {
    return Edit.splice(text, rewrite(text, reader, seed).edits());
  }

  /** The edits that {@link #apply} makes. */
  public Rewrite rewrite(String text, DocumentReader reader, long seed) {
    Job job = new Job(text, reader, scribe, seed, regexSteps);
    rewriting.forEach(stage -> job.run(stage, Stage.Lookup.SEARCH, hit -> {}, job::pick));
    return job.rewrite();
  }

  /** The edits for the suggestions that a reviewer chooses. */
  public Rewrite rewrite(String text, DocumentReader reader, long seed, Reviewer reviewer) {
    Job job = new Job(text, reader, scribe, seed, regexSteps);
    for (Stage stage : rewriting) {
      job.run(
          stage,
          Stage.Lookup.SEARCH,
          hit -> {},
          hit -> {
            Finding finding = job.describe(hit);
            return finding.edits().isEmpty() ? Reviewer.SKIP : reviewer.choose(finding);
          });
    }
    return job.rewrite();
  }

  /**
   * The findings, in the order of the source. A later pass reads what earlier ones would write, but
   * reports only text that the source has.
   */
  public List<Finding> check(String text, DocumentReader reader, long seed) {
    List<Finding> findings = new ArrayList<>();
    inspect(
        text,
        reader,
        seed,
        stage -> Stage.Lookup.SEARCH,
        (job, hit) -> findings.add(job.describe(hit)));
    findings.sort(Comparator.comparingInt(Finding::start));
    return findings;
  }

  List<Review> review(
      String text, DocumentReader reader, long seed, IntFunction<Stage.Lookup> lookups) {
    List<Review> reviews = new ArrayList<>();
    inspect(
        text,
        reader,
        seed,
        lookups,
        (job, hit) -> reviews.add(new Review(job.describe(hit), job.fixesOf(hit))));
    reviews.sort(Comparator.comparingInt(review -> review.finding().start()));
    return reviews;
  }

  private void inspect(
      String text,
      DocumentReader reader,
      long seed,
      IntFunction<Stage.Lookup> lookups,
      BiConsumer<Job, Hit> found) {
    Job job = new Job(text, reader, scribe, seed, regexSteps);
    for (int i = 0; i < checking.size(); i++) {
      boolean last = i == checking.size() - 1;
      job.run(
          checking.get(i),
          lookups.apply(i),
          hit -> {
            if (!job.isInOutput(hit)) {
              found.accept(job, hit);
            }
          },
          hit -> last ? Reviewer.SKIP : job.pick(hit));
    }
  }
}

package dev.reword.core.engine;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.english.Tagger;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.shape.Hit;
import dev.reword.core.text.Edit;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * A compiled rule set. Immutable and safe to share between threads.
 *
 * <p>Its methods throw {@link RewordFault} when a limit is passed, never because a document is
 * broken.
 */
public final class Engine {
  private interface Chooser {
    int choose(Job job, Hit hit);
  }

  private final List<Stage> stages = new ArrayList<>();
  private final Scribe scribe;

  /** Compiles every rule of the set. The tagger is asked for only if a rule needs it. */
  public Engine(RuleSet rules, Platform platform, Supplier<Tagger> tagger) {
    for (Pass pass : rules.passes()) {
      stages.add(new Stage(pass, platform, tagger));
    }
    scribe = new Scribe(platform);
  }

  /** The text with every change made. */
  public String apply(String text, DocumentReader reader, long seed) {
    return Edit.splice(text, rewrite(text, reader, seed).edits());
  }

  /** The edits that {@link #apply} makes. */
  public Rewrite rewrite(String text, DocumentReader reader, long seed) {
    Dice dice = new Dice(seed);
    return chosenEdits(text, reader, (job, hit) -> pick(hit, dice));
  }

  /** The edits for the suggestions that a reviewer chooses. */
  public Rewrite rewrite(String text, DocumentReader reader, Reviewer reviewer) {
    return chosenEdits(
        text,
        reader,
        (job, hit) -> {
          Finding finding = job.describe(hit);
          return finding.edits().isEmpty() ? Reviewer.SKIP : reviewer.choose(finding);
        });
  }

  /** The findings, in the order of the source. */
  public List<Finding> check(String text, DocumentReader reader) {
    Job job = start(text, reader);
    List<Finding> findings = new ArrayList<>();
    for (Stage stage : stages) {
      boolean last = stage == stages.get(stages.size() - 1);
      job.run(
          stage,
          hit -> {
            findings.add(job.describe(hit));
            return last || hit.suggestions().isEmpty() ? Reviewer.SKIP : 0;
          });
    }
    findings.sort(Comparator.comparingInt(Finding::start));
    return findings;
  }

  private Rewrite chosenEdits(String text, DocumentReader reader, Chooser chooser) {
    Job job = start(text, reader);
    for (Stage stage : stages) {
      job.run(stage, hit -> chooser.choose(job, hit));
    }
    Rewrite rewrite = job.rewrite();
    int mark = Text.byteOrderMarkLength(text);
    if (mark == 0) {
      return rewrite;
    }
    List<Edit> edits = new ArrayList<>(rewrite.edits());
    edits.replaceAll(edit -> edit.shifted(mark));
    return new Rewrite(edits, rewrite.declined());
  }

  private Job start(String text, DocumentReader reader) {
    return new Job(text.substring(Text.byteOrderMarkLength(text)), reader, scribe);
  }

  private static int pick(Hit hit, Dice dice) {
    if (hit.suggestions().isEmpty()) {
      return Reviewer.SKIP;
    }
    return switch (hit.rule().replacement().pick()) {
      case FIRST -> 0;
      case RANDOM -> dice.roll(hit.suggestions().size(), hit.run());
    };
  }
}

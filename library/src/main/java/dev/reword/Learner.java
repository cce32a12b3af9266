package dev.reword;

import dev.reword.core.rule.RewordFault;
import dev.reword.learning.edits.TextVersions;
import dev.reword.learning.rules.LearningResult;
import dev.reword.learning.rules.RuleLearner;
import dev.reword.project.DocumentRequest;
import dev.reword.project.LearningRequest;
import dev.reword.project.RunListener;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Learns rules from the edits that people have made, as {@code reword learn} does. Immutable and
 * safe to share.
 *
 * <pre>{@code
 * LearnedRules learned = Learner.create().fromVersions(Path.of("v1"), Path.of("v2"));
 * Files.writeString(Path.of("terms.yml"), learned.text());
 * }</pre>
 *
 * <p>The methods throw {@link RewordException} with the cause if their input cannot be read or is
 * not of their kind. Warnings go to the {@link System.Logger} {@code dev.reword}.
 */
public final class Learner {
  private static final int USUAL_MIN_COUNT = 2;

  private final int minCount;

  private Learner(int minCount) {
    this.minCount = minCount;
  }

  /** A learner that takes a rule once its edit has been made twice. */
  public static Learner create() {
    return new Learner(USUAL_MIN_COUNT);
  }

  /** A learner that takes a rule once its edit has been made so often, which is at least once. */
  public Learner withMinCount(int count) {
    return new Learner(count);
  }

  /** Learns from two files, or from the documents that have the same path in two folders. */
  public LearnedRules fromVersions(Path before, Path after) {
    return learn(LearningRequest::learn, before, after);
  }

  /** Learns from two versions of one text. */
  public LearnedRules fromTexts(String before, String after, DocumentType type) {
    TextVersions versions =
        new TextVersions(
            TextVersions.paragraphsOf(before, type.reader()),
            TextVersions.paragraphsOf(after, type.reader()));
    return learn(request -> RuleLearner.learn(List.of(versions), request.leastCount()));
  }

  /** Learns from a unified diff, such as {@code git diff} and {@code git log -p} print. */
  public LearnedRules fromDiff(String diff) {
    return learn(request -> request.fromDiff("the diff", diff));
  }

  /** Learns from a DOCX with tracked changes, a replaCy file with test sentences, or a diff. */
  public LearnedRules fromFile(Path file) {
    return learn(LearningRequest::learn, file);
  }

  private LearnedRules learn(Function<LearningRequest, LearningResult> work, Path... paths) {
    RunListener listener =
        new RunListener() {
          @Override
          public void failed(String name, String cause) {
            throw new RewordFault(name + ": " + cause);
          }

          @Override
          public void warn(String warning) {
            Warnings.LOGGED.accept(warning);
          }
        };
    List<String> names = Stream.of(paths).map(path -> path.toAbsolutePath().toString()).toList();
    DocumentRequest documents =
        new DocumentRequest(
            Path.of("").toAbsolutePath(),
            names,
            InputStream.nullInputStream(),
            null,
            null,
            0,
            listener);
    return RewordException.translating(
        () -> new LearnedRules(work.apply(new LearningRequest(documents, minCount))));
  }
}

package dev.reword;

import dev.reword.core.engine.Engine;
import dev.reword.core.rule.RewordFault;
import dev.reword.project.DocumentRequest;
import dev.reword.project.DocumentSet;
import dev.reword.project.DocumentSource;
import dev.reword.project.InPlace;
import dev.reword.project.PartEditor;
import dev.reword.project.ProjectFile;
import dev.reword.project.ProjectRules;
import dev.reword.project.RewriteRun;
import dev.reword.project.RuleRequest;
import dev.reword.project.RunListener;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;

/**
 * A folder of documents with its rules: what {@code reword check} and {@code reword apply --write}
 * work on. The rules are read once, and the folder anew by each call. Immutable and safe to share.
 *
 * <pre>{@code
 * Project docs = Project.open(Path.of("docs"));
 * List<FileFinding> findings = docs.check();
 * assertEquals(List.of(), findings);
 * }</pre>
 *
 * <p>A run that has not read every document never looks clean: {@link #check} and {@link #apply}
 * throw if there is none, or if one fails. Warnings go to the {@link System.Logger} {@code
 * dev.reword}.
 */
public final class Project {
  private final Path folder;
  private final ProjectRules rules;
  private final Engine engine;

  private Project(Path folder, ProjectRules rules) {
    this(folder, rules, rules.compile());
  }

  private Project(Path folder, ProjectRules rules, Engine engine) {
    this.folder = folder;
    this.rules = rules;
    this.engine = engine;
  }

  /**
   * Opens a folder with the rules of the {@code reword.yml} in it, or else of the nearest above it.
   * In the first case the documents are that file's {@code files}; in the second, all that lie in
   * the folder. Its {@code exclude} holds in both. Without a {@code reword.yml}, the nearest {@code
   * .vale.ini} serves.
   *
   * @throws RewordException if there is no such folder or neither file, or the rules have faults
   */
  public static Project open(Path folder) {
    return RewordException.translating(
        () -> {
          Path found = existing(folder);
          if (ProjectFile.nearest(found) == null) {
            throw new RewordFault(
                folder + ": there is no reword.yml in this folder or above it, and no .vale.ini");
          }
          return new Project(found, new RuleRequest(found, List.of(), Warnings.LOGGED).load());
        });
  }

  /**
   * Opens a folder with the given rules. No {@code reword.yml} is read. If the folder lies in a
   * project, the links of that whole project count for the doubt {@code anchor}.
   *
   * @throws RewordException if there is no such folder
   */
  public static Project open(Path folder, Rules rules) {
    return RewordException.translating(() -> new Project(existing(folder), rules.loaded()));
  }

  /** The same project, which treats doubtful edits as {@link Rewriter#withDoubtful} says. */
  public Project withDoubtful(boolean made) {
    return new Project(folder, rules, engine.withDoubtful(made));
  }

  /**
   * The absolute paths of the documents, in order. Left out are hidden files, those that git
   * ignores, the rule files, licences, text files that programs read, links that lead out of the
   * folder, and other repositories.
   *
   * @throws RewordException if a folder cannot be read
   */
  public List<Path> documents() {
    return run(request -> DocumentSet.namedOrProject(request, rules).files());
  }

  /**
   * Whether a file is one of the {@link #documents}. A relative path is resolved from the project's
   * folder.
   *
   * @throws RewordException if git's files of patterns cannot be read
   */
  public boolean isDocument(Path file) {
    return RewordException.translating(
        () -> rules.chooses(folder, folder.resolve(file).normalize()));
  }

  /**
   * What the rules object to, in the order of the documents.
   *
   * @throws RewordException if there are no documents, or some cannot be read; it names each
   */
  public List<FileFinding> check() {
    return run(
        request -> {
          DocumentSet documents = DocumentSet.namedOrProject(request, rules);
          List<FileFinding> findings = new ArrayList<>();
          documents.check(
              engine, false, placed -> placed.forEach(one -> findings.add(new FileFinding(one))));
          requireDocuments(documents.size());
          return List.copyOf(findings);
        });
  }

  /**
   * Rewrites the documents in place. Each file is wholly old or wholly new at any moment, keeps its
   * encoding and permissions, and is left alone if something else changes it meanwhile. One that
   * would lose its owner or a hard link is not written. Edits with a {@linkplain Finding#doubt
   * doubt} are held back, and one warning gives their number.
   *
   * @return the absolute paths of the files that have changed, in order
   * @throws RewordException if there are no documents, or some cannot be read or written; it names
   *     each, and the others have been rewritten
   */
  public List<Path> apply() {
    return run(
        request -> {
          RewriteRun.Summary summary =
              new RewriteRun(PartEditor.applying(rules, engine), new InPlace(), false)
                  .run(request, rules);
          requireDocuments(summary.documents());
          if (summary.held() > 0) {
            request
                .listener()
                .warn(
                    summary.heldInWords()
                        + ": see check() and withDoubtful(true)"
                        + (summary.heldForWording().isEmpty() ? "" : "." + summary.trustInWords()));
          }
          return summary.changed().stream().map(DocumentSource::file).toList();
        });
  }

  private <T> T run(Function<DocumentRequest, T> work) {
    List<String> failures = new ArrayList<>();
    RunListener listener =
        new RunListener() {
          @Override
          public void failed(String name, String cause) {
            failures.add(name + ": " + cause);
          }

          @Override
          public void warn(String warning) {
            Warnings.LOGGED.accept(warning);
          }
        };
    List<String> names = rules.areOfProjectIn(folder) ? List.of() : List.of("");
    long seed = ThreadLocalRandom.current().nextLong();
    return RewordException.translating(
        () -> {
          T result =
              work.apply(
                  new DocumentRequest(
                      folder, names, InputStream.nullInputStream(), null, null, seed, listener));
          if (!failures.isEmpty()) {
            throw new RewordFault(String.join("\n", failures));
          }
          return result;
        });
  }

  private void requireDocuments(int count) {
    if (count == 0) {
      throw new RewordFault(folder + ": there are no documents in this folder");
    }
  }

  private static Path existing(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new RewordFault(folder + ": there is no such folder");
    }
    return folder.toAbsolutePath().normalize();
  }
}

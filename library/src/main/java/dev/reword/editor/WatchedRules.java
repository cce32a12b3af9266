package dev.reword.editor;

import dev.reword.core.engine.Engine;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.io.FileChangeDetector;
import dev.reword.io.InputFiles;
import dev.reword.loading.RuleSources;
import dev.reword.project.DocumentTypes;
import dev.reword.project.ProjectRules;
import dev.reword.project.RuleRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one project, as its files now stand. While they have faults, the last sound ones
 * serve.
 */
final class WatchedRules {
  /**
   * The faults of rule files, by file. A file that has had some stays, so that they are cleared.
   */
  final Map<Path, List<EditorDiagnostic>> faults = new HashMap<>();

  final List<String> faultsWithoutFile = new ArrayList<>();

  private final RuleRequest request;
  private final @Nullable Path projectFile;
  private FileChangeDetector changes = new FileChangeDetector();
  private @Nullable ProjectRules rules;
  private @Nullable Engine engine;

  WatchedRules(RuleRequest request, @Nullable Path projectFile) {
    this.request = request;
    this.projectFile = projectFile;
  }

  /**
   * The rules for a file, or for null those for a document that is none; null if there are none.
   */
  @Nullable Engine engineFor(@Nullable Path document) {
    return rules != null && (document == null || rules.covers(document)) ? engine : null;
  }

  DocumentTypes types() {
    return rules == null ? DocumentTypes.USUAL : rules.types();
  }

  boolean haveChangedOnDisk() {
    return changes.hasChanged();
  }

  boolean comeFrom(EditorDocument document) {
    return document.path != null && changes.watches(document.path);
  }

  /** Reads the rules, with the text that {@code unsaved} gives in place of a file's. */
  void load(Function<Path, @Nullable String> unsaved) {
    changes = new FileChangeDetector();
    faults.values().forEach(List::clear);
    faultsWithoutFile.clear();
    try {
      ProjectRules loaded =
          request.loadThrough(
              projectFile,
              file -> {
                changes.watch(file);
                return unsaved.apply(file);
              });
      engine = loaded.compile();
      rules = loaded;
    } catch (RuleFault fault) {
      fault.problems().forEach(this::addFault);
    } catch (RewordFault fault) {
      faultsWithoutFile.add(Objects.toString(fault.getMessage()));
    }
  }

  private void addFault(RuleFault.Problem problem) {
    FilePosition place = problem.place();
    Path file =
        RuleSources.isAddress(place.file())
            ? null
            : InputFiles.realPath(request.folder().resolve(place.file()));
    if (file == null || !Files.isRegularFile(file)) {
      faultsWithoutFile.add(problem.toString());
      return;
    }
    int line = Math.max(0, place.line() - 1);
    int column = Math.max(0, place.column() - 1);
    TextRange range = new TextRange(line, column, line, column + 1);
    faults
        .computeIfAbsent(file, key -> new ArrayList<>())
        .add(new EditorDiagnostic(range, problem.description(), RuleSeverity.ERROR.name(), null));
  }
}

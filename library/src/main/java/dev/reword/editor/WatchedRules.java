package dev.reword.editor;

import dev.reword.core.engine.Engine;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.core.text.TextEdit;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import dev.reword.io.FileChangeDetector;
import dev.reword.io.InputFiles;
import dev.reword.loading.RuleSources;
import dev.reword.project.DocumentTypes;
import dev.reword.project.ProjectFile;
import dev.reword.project.ProjectRules;
import dev.reword.project.RuleRequest;
import java.io.IOException;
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

  /** What has been worked out since the last load, by the id of the rule to switch off. */
  private final Map<String, List<RangeEdit>> switchOffs = new HashMap<>();

  private FileChangeDetector changes = new FileChangeDetector();
  private @Nullable ProjectRules rules;
  private @Nullable Engine engine;
  private boolean isSound;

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

  boolean listsWhateverType(@Nullable Path document) {
    return rules != null && document != null && rules.listsWhateverType(document);
  }

  /** Match syntax with the project's custom tags. */
  MatchSyntax language() {
    return (rules == null ? ProjectRules.none() : rules).language();
  }

  @Nullable Path projectFile() {
    return projectFile;
  }

  /**
   * The edits of the project file that drop a rule; none if that cannot be done, or while the rules
   * have faults.
   *
   * @param unsaved the file's text if it is open in the editor
   */
  List<RangeEdit> switchOff(String id, @Nullable String unsaved) {
    return switchOffs.computeIfAbsent(id, absent -> planSwitchOff(id, unsaved));
  }

  private List<RangeEdit> planSwitchOff(String id, @Nullable String unsaved) {
    if (projectFile == null || rules == null || !isSound) {
      return List.of();
    }
    try {
      // Editors do not count the byte order mark of a file that they open.
      EditedFile file =
          new EditedFile(
              unsaved != null
                  ? unsaved
                  : new EditedFile(Files.readString(projectFile)).withoutMark());
      String name = projectFile.toString();
      List<TextEdit> edits =
          projectFile.endsWith(ProjectFile.FILE_NAME)
              ? new RewordYmlEdit(name, file.withoutMark()).switchOff(id, rules.inForce().rules())
              : ValeIniEdit.switchOff(name, file.withoutMark(), id);
      return file.inRanges(edits, file.markLength());
    } catch (IOException | RuleFault unreadable) {
      return List.of();
    }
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
    switchOffs.clear();
    isSound = false;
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
      isSound = true;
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

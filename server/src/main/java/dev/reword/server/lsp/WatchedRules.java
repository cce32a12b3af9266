package dev.reword.server.lsp;

import dev.reword.core.engine.Engine;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleFault;
import dev.reword.server.FileChangeDetector;
import dev.reword.server.RuleSupply;
import dev.reword.wiring.Engines;
import dev.reword.wiring.InputFiles;
import dev.reword.wiring.RuleSources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** The rules of one project. While they have faults, the last sound ones serve. */
final class WatchedRules {
  FileChangeDetector changes = new FileChangeDetector();
  @Nullable Engine engine;
  Predicate<Path> covers = path -> true;

  /** The faults of rule files, by file; and those that have no file. */
  final Map<Path, List<Diagnostic>> faults = new HashMap<>();

  final List<String> otherFaults = new ArrayList<>();

  void load(
      RuleSupply supply,
      @Nullable Path project,
      Path folder,
      Function<Path, @Nullable String> unsaved) {
    changes = new FileChangeDetector();
    faults.values().forEach(List::clear);
    otherFaults.clear();
    try {
      RuleSupply.Loaded loaded =
          supply.load(
              project,
              null,
              Map.of(),
              file -> {
                changes.watch(file);
                return unsaved.apply(file);
              });
      engine = Engines.compile(loaded.rules());
      covers = loaded.covers();
    } catch (RuleFault fault) {
      fault.problems().forEach(problem -> note(problem, folder));
    } catch (RewordFault fault) {
      otherFaults.add(Objects.toString(fault.getMessage()));
    }
  }

  private void note(RuleFault.Problem problem, Path folder) {
    FilePosition place = problem.place();
    Path file =
        RuleSources.isAddress(place.file())
            ? null
            : InputFiles.realPath(folder.resolve(place.file()));
    if (file == null || !Files.isRegularFile(file)) {
      otherFaults.add(problem.toString());
      return;
    }
    int line = Math.max(0, place.line() - 1);
    int column = Math.max(0, place.column() - 1);
    Range range = new Range(new Position(line, column), new Position(line, column + 1));
    faults
        .computeIfAbsent(file, key -> new ArrayList<>())
        .add(new Diagnostic(range, problem.description(), DiagnosticSeverity.Error, "reword"));
  }
}

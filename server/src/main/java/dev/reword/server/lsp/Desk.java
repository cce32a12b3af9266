package dev.reword.server.lsp;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Edit;
import dev.reword.server.RuleSupply;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The open documents and their rules. For one thread. */
final class Desk {
  final Map<String, Buffer> buffers = new LinkedHashMap<>();
  private final Map<Optional<Path>, ProjectRules> projects = new HashMap<>();
  private final Map<String, ProjectRules> lastRules = new HashMap<>();
  private final RuleSupply supply;
  private final Path folder;
  private final LanguageClient client;

  Desk(RuleSupply supply, Path folder, LanguageClient client) {
    this.supply = supply;
    this.folder = folder;
    this.client = client;
  }

  void close(String uri) {
    Buffer buffer = buffers.remove(uri);
    lastRules.remove(uri);
    client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    if (buffer != null) {
      reloadWhere(rules -> isRuleFile(buffer, rules));
    }
  }

  /** Reloads rules whose files have changed, and checks what has not been checked. */
  void catchUp() {
    reloadWhere(
        rules ->
            rules.stamps.areStale()
                || buffers.values().stream()
                    .anyMatch(buffer -> !buffer.isChecked && isRuleFile(buffer, rules)));
    for (Buffer buffer : buffers.values()) {
      ProjectRules rules = rulesOf(buffer);
      if (!rules.equals(lastRules.put(buffer.uri, rules)) || !buffer.isChecked) {
        check(buffer, rules);
      }
    }
  }

  List<CodeAction> actions(CodeActionParams request) {
    catchUp();
    Buffer buffer = buffers.get(request.getTextDocument().getUri());
    if (buffer == null || buffer.reviews.isEmpty()) {
      return List.of();
    }
    List<String> only = request.getContext() == null ? null : request.getContext().getOnly();
    Predicate<String> wanted =
        kind ->
            only == null
                || only.isEmpty()
                || only.stream().anyMatch(asked -> (kind + ".").startsWith(asked + "."));
    Fixes fixes = new Fixes(buffer);
    List<CodeAction> actions = new ArrayList<>();
    if (wanted.test(CodeActionKind.QuickFix)) {
      actions.addAll(
          fixes.quickFixes(
              buffer.offsetOf(request.getRange().getStart()),
              buffer.offsetOf(request.getRange().getEnd())));
    }
    if (wanted.test(Fixes.FIX_ALL)) {
      List<Edit> edits =
          requireNonNull(rulesOf(buffer).engine)
              .rewrite(buffer.text(), requireNonNull(buffer.format).reader(), 0)
              .edits();
      if (!edits.isEmpty()) {
        actions.add(fixes.action("Fix all with Reword", Fixes.FIX_ALL, edits));
      }
    }
    return actions;
  }

  private void check(Buffer buffer, ProjectRules rules) {
    buffer.isChecked = true;
    buffer.reviews = List.of();
    if (projects.values().stream().anyMatch(project -> isRuleFile(buffer, project))) {
      return;
    }
    try {
      if (rules.engine != null
          && buffer.format != null
          && (buffer.path == null || rules.covers.test(buffer.path))) {
        buffer.check(rules.engine, buffer.format);
      }
    } catch (RewordFault fault) {
      tell(Objects.toString(fault.getMessage()));
    }
    Fixes fixes = new Fixes(buffer);
    client.publishDiagnostics(
        new PublishDiagnosticsParams(
            buffer.uri,
            buffer.reviews.stream().map(review -> fixes.diagnostic(review.finding())).toList(),
            buffer.version));
  }

  private ProjectRules rulesOf(Buffer buffer) {
    Optional<Path> project = Optional.ofNullable(supply.projectOf(buffer.path));
    ProjectRules rules = projects.get(project);
    if (rules == null) {
      rules = new ProjectRules();
      projects.put(project, rules);
      load(project.orElse(null), rules);
    }
    return rules;
  }

  private void reloadWhere(Predicate<ProjectRules> due) {
    projects.forEach(
        (project, rules) -> {
          if (due.test(rules)) {
            load(project.orElse(null), rules);
            lastRules.values().removeIf(rules::equals);
          }
        });
  }

  private void load(@Nullable Path project, ProjectRules rules) {
    rules.load(supply, project, folder, file -> bufferAt(file).map(Buffer::text).orElse(null));
    rules.faults.forEach(
        (file, faults) ->
            client.publishDiagnostics(
                new PublishDiagnosticsParams(
                    bufferAt(file).map(buffer -> buffer.uri).orElse(file.toUri().toString()),
                    List.copyOf(faults))));
    rules.otherFaults.forEach(this::tell);
  }

  private Optional<Buffer> bufferAt(Path file) {
    return buffers.values().stream().filter(buffer -> file.equals(buffer.path)).findFirst();
  }

  private static boolean isRuleFile(Buffer buffer, ProjectRules rules) {
    return buffer.path != null && rules.stamps.has(buffer.path);
  }

  void tell(String message) {
    client.showMessage(new MessageParams(MessageType.Error, "Reword: " + message));
  }
}

package dev.reword.server.lsp;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TextEdit;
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
final class OpenDocuments {
  final Map<String, EditorDocument> documents = new LinkedHashMap<>();
  private final Map<Optional<Path>, WatchedRules> projects = new HashMap<>();
  private final Map<String, WatchedRules> lastRules = new HashMap<>();
  private final RuleSupply supply;
  private final Path folder;
  private final LanguageClient client;

  OpenDocuments(RuleSupply supply, Path folder, LanguageClient client) {
    this.supply = supply;
    this.folder = folder;
    this.client = client;
  }

  void close(String uri) {
    EditorDocument document = documents.remove(uri);
    lastRules.remove(uri);
    client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    if (document != null) {
      reloadWhere(rules -> isRuleFile(document, rules));
    }
  }

  /** Reloads rules whose files have changed, and checks what has not been checked. */
  void refresh() {
    reloadWhere(
        rules ->
            rules.changes.hasChanged()
                || documents.values().stream()
                    .anyMatch(document -> !document.isChecked && isRuleFile(document, rules)));
    for (EditorDocument document : documents.values()) {
      WatchedRules rules = rulesOf(document);
      if (!rules.equals(lastRules.put(document.uri, rules)) || !document.isChecked) {
        check(document, rules);
      }
    }
  }

  List<CodeAction> actions(CodeActionParams request) {
    refresh();
    EditorDocument document = documents.get(request.getTextDocument().getUri());
    if (document == null || document.findings.isEmpty()) {
      return List.of();
    }
    List<String> only = request.getContext() == null ? null : request.getContext().getOnly();
    Predicate<String> wanted =
        kind ->
            only == null
                || only.isEmpty()
                || only.stream().anyMatch(asked -> (kind + ".").startsWith(asked + "."));
    Fixes fixes = new Fixes(document);
    List<CodeAction> actions = new ArrayList<>();
    if (wanted.test(CodeActionKind.QuickFix)) {
      actions.addAll(
          fixes.quickFixes(
              document.offsetOf(request.getRange().getStart()),
              document.offsetOf(request.getRange().getEnd())));
    }
    if (wanted.test(Fixes.FIX_ALL)) {
      List<TextEdit> edits =
          requireNonNull(rulesOf(document).engine)
              .result(document.text(), requireNonNull(document.format).reader(), 0)
              .edits();
      if (!edits.isEmpty()) {
        actions.add(fixes.action("Fix all with Reword", Fixes.FIX_ALL, edits));
      }
    }
    return actions;
  }

  private void check(EditorDocument document, WatchedRules rules) {
    document.isChecked = true;
    document.findings = List.of();
    if (projects.values().stream().anyMatch(project -> isRuleFile(document, project))) {
      return;
    }
    try {
      if (rules.engine != null
          && document.format != null
          && (document.path == null || rules.covers.test(document.path))) {
        document.check(rules.engine, document.format);
      }
    } catch (RewordFault fault) {
      tell(Objects.toString(fault.getMessage()));
    }
    Fixes fixes = new Fixes(document);
    client.publishDiagnostics(
        new PublishDiagnosticsParams(
            document.uri,
            document.findings.stream().map(finding -> fixes.diagnostic(finding)).toList(),
            document.version));
  }

  private WatchedRules rulesOf(EditorDocument document) {
    Optional<Path> project = Optional.ofNullable(supply.projectOf(document.path));
    WatchedRules rules = projects.get(project);
    if (rules == null) {
      rules = new WatchedRules();
      projects.put(project, rules);
      load(project.orElse(null), rules);
    }
    return rules;
  }

  private void reloadWhere(Predicate<WatchedRules> due) {
    projects.forEach(
        (project, rules) -> {
          if (due.test(rules)) {
            load(project.orElse(null), rules);
            lastRules.values().removeIf(rules::equals);
          }
        });
  }

  private void load(@Nullable Path project, WatchedRules rules) {
    rules.load(
        supply, project, folder, file -> documentAt(file).map(EditorDocument::text).orElse(null));
    rules.faults.forEach(
        (file, faults) ->
            client.publishDiagnostics(
                new PublishDiagnosticsParams(
                    documentAt(file).map(document -> document.uri).orElse(file.toUri().toString()),
                    List.copyOf(faults))));
    rules.otherFaults.forEach(this::tell);
  }

  private Optional<EditorDocument> documentAt(Path file) {
    return documents.values().stream().filter(document -> file.equals(document.path)).findFirst();
  }

  private static boolean isRuleFile(EditorDocument document, WatchedRules rules) {
    return document.path != null && rules.changes.watches(document.path);
  }

  void tell(String message) {
    client.showMessage(new MessageParams(MessageType.Error, "Reword: " + message));
  }
}

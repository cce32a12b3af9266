package dev.reword.editor;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.engine.PatternSearch;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.pattern.PatternFault;
import dev.reword.core.rule.RewordFault;
import dev.reword.io.InputFiles;
import dev.reword.project.DocumentTypes;
import dev.reword.project.RuleRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The documents that are open in an editor, each with the rules of its project. Changes are only
 * noted; {@link #refresh} checks them. For one thread.
 */
public final class OpenDocuments {
  private final Map<String, EditorDocument> documents = new LinkedHashMap<>();
  private final Map<Optional<Path>, WatchedRules> projects = new HashMap<>();
  private final Map<String, WatchedRules> checkedWith = new HashMap<>();
  private final RuleRequest request;
  private final EditorClient client;
  private final EditorLinks links;
  private boolean linksMayHaveChanged;

  public OpenDocuments(RuleRequest request, EditorClient client) {
    this.request = request;
    this.client = client;
    this.links = new EditorLinks(request.folder(), documents.values(), request.warnings());
  }

  /** The editor's name of the {@code language} tells the type where the extension does not. */
  public void open(String uri, String language, int version, String text) {
    documents.put(uri, new EditorDocument(uri, language, version, text));
  }

  /** Replaces a stretch of a document, or for null its whole text. */
  public void change(String uri, int version, @Nullable TextRange range, String text) {
    EditorDocument document = documents.get(uri);
    if (document != null) {
      document.change(range, text);
      document.version = version;
    }
  }

  public void close(String uri) {
    EditorDocument document = documents.remove(uri);
    checkedWith.remove(uri);
    links.expire();
    linksMayHaveChanged = true;
    client.publish(uri, null, List.of());
    if (document != null) {
      reloadWhere(rules -> rules.comeFrom(document));
    }
  }

  /** Reloads rules whose files have changed, and checks what has not been checked. */
  public void refresh() {
    reloadWhere(
        rules ->
            rules.haveChangedOnDisk()
                || documents.values().stream()
                    .anyMatch(document -> !document.isChecked && rules.comeFrom(document)));
    boolean linksAreDue =
        linksMayHaveChanged
            || documents.values().stream().anyMatch(document -> !document.isChecked);
    linksMayHaveChanged = false;
    for (EditorDocument document : documents.values()) {
      WatchedRules rules = rulesOf(document);
      if (!rules.equals(checkedWith.put(document.uri, rules)) || !document.isChecked) {
        check(document, rules, null);
      } else if (linksAreDue && document.dependsOnLinks) {
        check(document, rules, document.diagnostics());
      }
    }
  }

  /** A fix for each suggestion of each finding that touches a stretch. */
  public List<QuickFix> quickFixes(String uri, TextRange range) {
    return refreshed(uri).map(document -> document.quickFixes(range)).orElse(List.of());
  }

  /** The ways to silence the rules that have findings on the first such line of a stretch. */
  public List<SilencingAction> silencingActions(String uri, TextRange range) {
    EditorDocument document = refreshed(uri).orElse(null);
    if (document == null) {
      return List.of();
    }
    List<SilencingAction> actions = new ArrayList<>();
    for (SourceFinding finding : document.firstFindingsIn(range)) {
      String id = finding.rule().id();
      EditorDiagnostic diagnostic = document.diagnosticOf(finding);
      actions.add(
          new SilencingAction(
              "Ignore \"" + id + "\" on this line",
              diagnostic,
              uri,
              document.ignoreOnLine(finding)));
      switchOff(rulesOf(document), id, diagnostic).ifPresent(actions::add);
    }
    actions.removeIf(action -> action.edits().isEmpty());
    return actions;
  }

  private Optional<SilencingAction> switchOff(
      WatchedRules rules, String id, EditorDiagnostic diagnostic) {
    Path file = rules.projectFile();
    if (file == null) {
      return Optional.empty();
    }
    Optional<EditorDocument> open = documentAt(InputFiles.realPath(file));
    return Optional.of(
        new SilencingAction(
            "Switch \"" + id + "\" off in " + file.getFileName(),
            diagnostic,
            open.map(document -> document.uri).orElse(file.toUri().toString()),
            rules.switchOff(id, open.map(EditorDocument::text).orElse(null))));
  }

  /**
   * The matches of a pattern in a document. It may use the custom tags of the document's project.
   *
   * @throws IllegalArgumentException if the pattern is malformed
   */
  public List<TextRange> search(String uri, String pattern) {
    try {
      return refreshed(uri)
          .map(each -> each.search(new PatternSearch(rulesOf(each).language().compile(pattern))))
          .orElse(List.of());
    } catch (PatternFault fault) {
      throw new IllegalArgumentException(fault.getMessage(), fault);
    }
  }

  /** The length of a document in UTF-16 units; 0 if it is not open. */
  public int lengthOf(String uri) {
    EditorDocument document = documents.get(uri);
    return document == null ? 0 : document.text().length();
  }

  /** The edits that {@code apply} would make to a document. */
  public List<RangeEdit> fixAll(String uri) {
    links.expire();
    linksMayHaveChanged = true;
    return refreshed(uri)
        .map(document -> document.fixAll(links.around(document)))
        .orElse(List.of());
  }

  private Optional<EditorDocument> refreshed(String uri) {
    refresh();
    return Optional.ofNullable(documents.get(uri));
  }

  /** Publishes the findings, unless they are those that are {@code shown} already. */
  private void check(
      EditorDocument document, WatchedRules rules, @Nullable List<EditorDiagnostic> shown) {
    if (projects.values().stream().anyMatch(project -> project.comeFrom(document))) {
      // A rule file shows its faults, and no findings.
      document.check(null, DocumentTypes.USUAL, false, LinkContext.NONE);
      return;
    }
    try {
      document.check(
          rules.engineFor(document.path),
          rules.types(),
          rules.listsWhateverType(document.path),
          links.around(document));
    } catch (RewordFault fault) {
      client.showError(Objects.toString(fault.getMessage()));
    }
    List<EditorDiagnostic> diagnostics = document.diagnostics();
    if (!diagnostics.equals(shown)) {
      client.publish(document.uri, document.version, diagnostics);
    }
  }

  private WatchedRules rulesOf(EditorDocument document) {
    Path projectFile = request.projectFileFor(document.path);
    WatchedRules rules = projects.get(Optional.ofNullable(projectFile));
    if (rules == null) {
      rules = new WatchedRules(request, projectFile);
      projects.put(Optional.ofNullable(projectFile), rules);
      load(rules);
    }
    return rules;
  }

  private void reloadWhere(Predicate<WatchedRules> due) {
    for (WatchedRules rules : projects.values()) {
      if (due.test(rules)) {
        load(rules);
        checkedWith.values().removeIf(rules::equals);
      }
    }
  }

  private void load(WatchedRules rules) {
    rules.load(file -> documentAt(file).map(EditorDocument::text).orElse(null));
    rules.faults.forEach(
        (file, faults) ->
            client.publish(
                documentAt(file).map(document -> document.uri).orElse(file.toUri().toString()),
                null,
                List.copyOf(faults)));
    rules.faultsWithoutFile.forEach(client::showError);
  }

  private Optional<EditorDocument> documentAt(Path file) {
    return documents.values().stream().filter(document -> file.equals(document.path)).findFirst();
  }
}

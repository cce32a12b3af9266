package dev.reword.editor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.IncrementalChecker;
import dev.reword.core.engine.PatternSearch;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.DocumentFormat;
import dev.reword.io.InputFiles;
import dev.reword.links.LinkCache;
import dev.reword.links.LinkingPage;
import dev.reword.project.DocumentTypes;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A document that is open in the editor, with its findings. For one thread. */
final class EditorDocument {
  final String uri;

  /** Null for one that is no file. */
  final @Nullable Path path;

  int version;
  boolean isChecked;

  /** Whether the last check has asked for the links of other documents. */
  boolean dependsOnLinks;

  private final String language;

  /** Null for one that holds no prose. */
  private @Nullable DocumentRole role;

  private List<SourceFinding> findings = List.of();
  private EditedFile file = new EditedFile("");

  /** The text that rules see: for a commit, only its message. */
  private String checkedText = "";

  private @Nullable LinkingPage linkingPage;
  private @Nullable Engine engine;
  private @Nullable IncrementalChecker checker;

  EditorDocument(String uri, String language, int version, String text) {
    this.uri = uri;
    this.path = pathOf(uri);
    this.language = language;
    this.role = roleBy(DocumentTypes.USUAL, false);
    this.version = version;
    change(null, text);
  }

  private @Nullable DocumentRole roleBy(DocumentTypes types, boolean isListed) {
    String name = uri.substring(Math.max(uri.lastIndexOf('/'), uri.indexOf(':')) + 1);
    DocumentFormat format = types.of(name);
    if (format == null && isListed) {
      format = requireNonNullElse(DocumentRole.formatOf(language), DocumentFormat.TEXT);
    }
    return DocumentRole.of(name, language, format);
  }

  private static @Nullable Path pathOf(String uri) {
    try {
      return uri.startsWith("file:")
          ? InputFiles.realPath(Path.of(URI.create(URI.create(uri).toASCIIString())))
          : null;
    } catch (IllegalArgumentException noPath) {
      return null;
    }
  }

  String text() {
    return file.text();
  }

  /** Replaces a stretch, or for null the whole text. */
  void change(@Nullable TextRange range, String newText) {
    Span span = range == null ? new Span(0, text().length()) : file.spanOf(range);
    file =
        new EditedFile(text().substring(0, span.start()) + newText + text().substring(span.end()));
    linkingPage = null;
    isChecked = false;
    findings = List.of();
  }

  /**
   * Finds what the rules object to.
   *
   * @param rules null if none are for this document
   * @param isListed whether its project asks for it whatever its extension
   */
  void check(@Nullable Engine rules, DocumentTypes types, boolean isListed, LinkContext links) {
    role = roleBy(types, isListed);
    dependsOnLinks = false;
    isChecked = true;
    findings = List.of();
    if (rules == null || role == null) {
      return;
    }
    if (checker == null || !rules.equals(engine)) {
      engine = rules;
      checker = new IncrementalChecker(rules);
    }
    checkedText = role.isCommitMessage() ? CommitMessage.masked(text()) : text();
    findings =
        checker.check(checkedText, role.format().reader(), 0, links, fileName()).stream()
            .filter(finding -> isUnmasked(finding.start(), finding.end(), file.markLength()))
            .toList();
  }

  /** A regex may match the line feeds that stand for the comments of a commit. */
  private boolean isUnmasked(int start, int end, int shift) {
    return !requireNonNull(role).isCommitMessage()
        || text().regionMatches(start + shift, checkedText, start + shift, end - start);
  }

  /** Its links as they now stand, if it is a file of a type that has any. */
  Optional<LinkingPage> linkingPage(String name) {
    if (linkingPage == null && path != null && role != null && LinkingPage.mayLink(role.format())) {
      linkingPage = LinkingPage.of(path, name, text(), role.format(), new LinkCache());
    }
    return Optional.ofNullable(linkingPage);
  }

  List<EditorDiagnostic> diagnostics() {
    return findings.stream().map(this::diagnosticOf).toList();
  }

  /** A fix for each suggestion of each finding that touches a stretch. */
  List<QuickFix> quickFixes(TextRange range) {
    List<QuickFix> fixes = new ArrayList<>();
    findingsIn(range).forEach(finding -> addFixes(finding, fixes));
    return fixes;
  }

  /** One finding for each rule, on the first line of a stretch that has any. */
  List<SourceFinding> firstFindingsIn(TextRange range) {
    List<SourceFinding> all = findingsIn(range);
    Map<String, SourceFinding> byRule = new LinkedHashMap<>();
    all.stream()
        .takeWhile(finding -> finding.line() == all.get(0).line())
        .forEach(finding -> byRule.putIfAbsent(finding.rule().id(), finding));
    return List.copyOf(byRule.values());
  }

  private List<SourceFinding> findingsIn(TextRange range) {
    Span asked = file.spanOf(range);
    int shift = file.markLength();
    return findings.stream()
        .filter(each -> each.start() + shift <= asked.end() && each.end() + shift >= asked.start())
        .toList();
  }

  /** The comment that silences a finding; nothing where none can stand. */
  List<RangeEdit> ignoreOnLine(SourceFinding finding) {
    DocumentFormat format = requireNonNull(role).format();
    if (format == DocumentFormat.TEXT) {
      return List.of();
    }
    IgnoreLineEdit comment = new IgnoreLineEdit(file.withoutMark(), finding.start(), format);
    return file.inRanges(comment.forRule(finding.rule().id()).stream().toList(), file.markLength());
  }

  /** The edits that {@code apply} would make. */
  List<RangeEdit> fixAll(LinkContext links) {
    if (findings.isEmpty() || !requireNonNull(role).isFixedAsWhole()) {
      return List.of();
    }
    List<TextEdit> edits =
        requireNonNull(engine)
            .forFile(fileName())
            .within(links)
            .rewrite(checkedText, role.format().reader(), 0)
            .edits();
    return file.inRanges(
        edits.stream().filter(edit -> isUnmasked(edit.start(), edit.end(), 0)).toList(), 0);
  }

  /** The matches in its prose. A document of no known type is read as plain text. */
  List<TextRange> search(PatternSearch search) {
    DocumentFormat format = role == null ? DocumentFormat.TEXT : role.format();
    int shift = file.markLength();
    return search.find(file.withoutMark(), format.reader()).stream()
        .map(match -> file.rangeOf(match.start() + shift, match.end() + shift))
        .toList();
  }

  private String fileName() {
    return path == null
        ? requireNonNull(role).format().sampleFileName()
        : InputFiles.inRealFolder(path);
  }

  private void addFixes(SourceFinding finding, List<QuickFix> fixes) {
    for (int i = 0; i < finding.fixes().size(); i++) {
      List<RangeEdit> edits = file.inRanges(finding.fixes().get(i), file.markLength());
      String suggestion = finding.suggestions().get(i);
      String title =
          suggestion.isEmpty()
              ? "Remove \"" + finding.text() + "\""
              : "Replace with \"" + suggestion + "\"";
      boolean preferred = i == 0 && !finding.held();
      if (!edits.isEmpty()) {
        fixes.add(new QuickFix(finding.withDoubt(title), diagnosticOf(finding), preferred, edits));
      }
    }
  }

  EditorDiagnostic diagnosticOf(SourceFinding finding) {
    return new EditorDiagnostic(
        file.rangeOf(finding.start() + file.markLength(), finding.end() + file.markLength()),
        finding.withDoubt(finding.message()),
        finding.rule().severity().name(),
        finding.rule().id());
  }
}

package dev.reword.editor;

import static java.util.Objects.requireNonNull;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.IncrementalChecker;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.DocumentFormat;
import dev.reword.io.InputFiles;
import dev.reword.links.LinkCache;
import dev.reword.links.LinkingPage;
import dev.reword.project.DocumentTypes;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  /** Null for one that holds no prose. */
  private final @Nullable DocumentFormat usualFormat;

  /** That, or the type to which its project maps its extension. */
  private @Nullable DocumentFormat format;

  private List<SourceFinding> findings = List.of();
  private String text = "";
  private Lines lines = new Lines("");
  private @Nullable LinkingPage linkingPage;
  private @Nullable Engine engine;
  private @Nullable IncrementalChecker checker;

  EditorDocument(String uri, String language, int version, String text) {
    this.uri = uri;
    this.path = pathOf(uri);
    DocumentFormat byName = DocumentFormat.ofFileName(uri);
    this.usualFormat = byName != null && !byName.isArchive() ? byName : formatOf(language);
    this.format = usualFormat;
    this.version = version;
    change(null, text);
  }

  /** Editors have their own names for each language. */
  private static @Nullable DocumentFormat formatOf(String language) {
    return switch (Text.lower(language)) {
      case "plaintext", "text", "gitcommit", "git-commit" -> DocumentFormat.TEXT;
      case "markdown", "quarto", "rmd", "rmarkdown", "myst", "pandoc" -> DocumentFormat.MARKDOWN;
      case "mdx", "markdown.mdx" -> DocumentFormat.MDX;
      case "restructuredtext", "rst" -> DocumentFormat.RST;
      case "asciidoc", "asciidoctor", "adoc" -> DocumentFormat.ASCIIDOC;
      case "html" -> DocumentFormat.HTML;
      default -> null;
    };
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
    return text;
  }

  /** Replaces a stretch, or for null the whole text. */
  void change(@Nullable TextRange range, String newText) {
    if (range == null) {
      text = newText;
    } else {
      Span span = spanOf(range);
      text = text.substring(0, span.start()) + newText + text.substring(span.end());
    }
    lines = new Lines(text);
    linkingPage = null;
    isChecked = false;
    findings = List.of();
  }

  /** With null, no rules are for this document. */
  void check(@Nullable Engine rules, DocumentTypes types, LinkContext links) {
    DocumentFormat mapped = types.of(uri);
    format = mapped == DocumentFormat.ofFileName(uri) ? usualFormat : mapped;
    dependsOnLinks = false;
    isChecked = true;
    findings = List.of();
    if (rules == null || format == null) {
      return;
    }
    if (checker == null || !rules.equals(engine)) {
      engine = rules;
      checker = new IncrementalChecker(rules);
    }
    findings = checker.check(text, format.reader(), 0, links, fileName());
  }

  /** Its links as they now stand, if it is a file of a type that has any. */
  Optional<LinkingPage> linkingPage(String name) {
    if (linkingPage == null && path != null && format != null && LinkingPage.mayLink(format)) {
      linkingPage = LinkingPage.of(path, name, text, format, new LinkCache());
    }
    return Optional.ofNullable(linkingPage);
  }

  List<EditorDiagnostic> diagnostics() {
    return findings.stream().map(this::diagnosticOf).toList();
  }

  /** A fix for each suggestion of each finding that touches a stretch. */
  List<QuickFix> quickFixes(TextRange range) {
    Span asked = spanOf(range);
    List<QuickFix> fixes = new ArrayList<>();
    for (SourceFinding finding : findings) {
      if (finding.start() + markLength() <= asked.end()
          && finding.end() + markLength() >= asked.start()) {
        addFixes(finding, fixes);
      }
    }
    return fixes;
  }

  /** The edits that {@code apply} would make. */
  List<RangeEdit> fixAll(LinkContext links) {
    return findings.isEmpty()
        ? List.of()
        : inRanges(
            requireNonNull(engine)
                .forFile(fileName())
                .within(links)
                .rewrite(text, requireNonNull(format).reader(), 0)
                .edits(),
            0);
  }

  private String fileName() {
    return path == null ? requireNonNull(format).sampleFileName() : InputFiles.inRealFolder(path);
  }

  private void addFixes(SourceFinding finding, List<QuickFix> fixes) {
    for (int i = 0; i < finding.fixes().size(); i++) {
      List<RangeEdit> edits = inRanges(finding.fixes().get(i), markLength());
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

  private EditorDiagnostic diagnosticOf(SourceFinding finding) {
    return new EditorDiagnostic(
        rangeOf(finding.start() + markLength(), finding.end() + markLength()),
        finding.withDoubt(finding.message()),
        finding.rule().severity().name(),
        finding.rule().id());
  }

  private List<RangeEdit> inRanges(List<TextEdit> edits, int shift) {
    return edits.stream()
        .map(edit -> new RangeEdit(rangeOf(edit.start() + shift, edit.end() + shift), edit.text()))
        .toList();
  }

  private Span spanOf(TextRange range) {
    return new Span(
        offsetOf(range.startLine(), range.startColumn()),
        offsetOf(range.endLine(), range.endColumn()));
  }

  private int offsetOf(int line, int column) {
    if (line >= lines.count()) {
      return text.length();
    }
    Span span = lines.span(line + 1);
    return span.start() + Math.min(column, span.length());
  }

  private TextRange rangeOf(int start, int end) {
    return new TextRange(
        lines.lineAt(start) - 1,
        lines.columnAt(start) - 1,
        lines.lineAt(end) - 1,
        lines.columnAt(end) - 1);
  }

  /** The offsets of findings do not count a byte order mark. */
  private int markLength() {
    return Text.byteOrderMarkLength(text);
  }
}

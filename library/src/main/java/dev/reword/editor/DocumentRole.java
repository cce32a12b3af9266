package dev.reword.editor;

import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How an open document is read.
 *
 * @param isFixedAsWhole whether fixing all takes it. That runs unseen on saving, so an editor's
 *     guess at the language of an unknown extension is not enough
 */
record DocumentRole(DocumentFormat format, boolean isCommitMessage, boolean isFixedAsWhole) {
  /** Editors call these plain text, but they are licences or are read by programs. */
  private static final Pattern NO_PROSE =
      Pattern.compile(
          """
          (?ix) (?:.*[_-])? (?:(?:un)?licen[cs]e|copying|copyright) (?:[_-].*)? | notice | patents
          | codeowners | owners | cname | version | manifest | (?:md5|sha\\d*|check)sums? | _headers | _redirects
          | (?:make|docker|container|proc|gem|pip|brew|caddy|just|jenkins|vagrant|doxy|pod|rake|apt)file
          """);

  /**
   * Null for a document that holds no prose.
   *
   * @param language the editor's name for it
   * @param inProject the type as which {@code apply} reads a file of this name, if it does
   */
  static @Nullable DocumentRole of(
      String fileName, String language, @Nullable DocumentFormat inProject) {
    String lowerLanguage = Text.lower(language);
    if (CommitMessage.isNamedAsOne(fileName) || lowerLanguage.matches("git-?commit")) {
      return new DocumentRole(DocumentFormat.TEXT, true, true);
    }
    if (inProject != null && !inProject.isArchive()) {
      return new DocumentRole(inProject, false, true);
    }
    DocumentFormat format = formatOf(lowerLanguage);
    boolean hasExtension = fileName.contains(".");
    if (format == null
        || (format == DocumentFormat.TEXT && hasExtension)
        || NO_PROSE.matcher(fileName).matches()) {
      return null;
    }
    return new DocumentRole(format, false, !hasExtension);
  }

  /** Editors have their own names for each language. */
  static @Nullable DocumentFormat formatOf(String language) {
    return switch (Text.lower(language)) {
      case "plaintext", "text" -> DocumentFormat.TEXT;
      case "markdown", "quarto", "rmd", "rmarkdown", "myst", "pandoc" -> DocumentFormat.MARKDOWN;
      case "mdx", "markdown.mdx" -> DocumentFormat.MDX;
      case "restructuredtext", "rst" -> DocumentFormat.RST;
      case "asciidoc", "asciidoctor", "adoc" -> DocumentFormat.ASCIIDOC;
      case "html" -> DocumentFormat.HTML;
      default -> null;
    };
  }
}

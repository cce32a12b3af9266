package dev.reword.documents.asciidoc;

import dev.reword.core.text.Text;
import java.util.regex.Pattern;

/**
 * Follows the sections of a manual page. Its title and the words before the dash in its first
 * section name a command and a file, and tools look for two of its sections by their titles.
 */
final class ManPage {
  private static final Pattern TITLE = Pattern.compile("[^\\s(]++ ?\\(\\d\\w*\\)");

  private boolean isManPage;
  private String section = "";

  /** Notes a title, and tells whether it must stay as it is. */
  boolean claims(String title, boolean isDocumentTitle) {
    if (isDocumentTitle) {
      isManPage = TITLE.matcher(title).matches();
      return isManPage;
    }
    section = isManPage ? Text.lower(title) : "";
    return isInName() || section.equals("synopsis");
  }

  boolean isInName() {
    return section.equals("name");
  }
}

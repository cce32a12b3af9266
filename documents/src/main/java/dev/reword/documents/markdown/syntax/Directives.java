package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Text;

final class Directives {
  static boolean holdsProse(String n) {
    return startsWithText(n)
        || Text.wordSet("admonition figure glossary versionadded versionchanged deprecated")
            .contains(n);
  }

  static boolean startsWithText(String n) {
    return Text.wordSet("note tip warning important caution hint seealso").contains(n);
  }
}

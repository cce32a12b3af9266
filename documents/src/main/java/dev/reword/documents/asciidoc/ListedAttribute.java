package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * One entry of the list between the brackets of a macro or of a block's attribute line.
 *
 * @param name empty for a positional attribute
 * @param value without its quotes
 */
record ListedAttribute(String name, Span value, boolean isQuoted) {
  /** The entries of a list that is given without its brackets. There is always one. */
  static List<ListedAttribute> allIn(String list) {
    List<ListedAttribute> attributes = new ArrayList<>();
    int at = 0;
    do {
      int start = skipSpaces(list, at);
      int nameEnd =
          Text.skip(list, start, list.length(), c -> c == '.' || LineSyntax.isNameCharacter(c));
      int equals = skipSpaces(list, nameEnd);
      boolean isNamed = LineSyntax.isWord(Text.at(list, start)) && Text.at(list, equals) == '=';
      ListedAttribute attribute =
          isNamed
              ? withValueAt(list.substring(start, nameEnd), list, skipSpaces(list, equals + 1))
              : withValueAt("", list, start);
      attributes.add(attribute);
      at = skipSpaces(list, attribute.value.end() + (attribute.isQuoted ? 1 : 0));
      at += Text.at(list, at) == ',' ? 1 : 0;
    } while (at < list.length());
    return attributes;
  }

  ListedAttribute shifted(int distance) {
    return new ListedAttribute(
        name, new Span(value.start() + distance, value.end() + distance), isQuoted);
  }

  private static ListedAttribute withValueAt(String name, String list, int start) {
    int quote = Text.at(list, start);
    if (quote == '"' || quote == '\'') {
      int closing = list.indexOf(quote, start + 1);
      while (closing >= 0 && list.charAt(closing - 1) == '\\') {
        closing = list.indexOf(quote, closing + 1);
      }
      if (closing >= 0) {
        return new ListedAttribute(name, new Span(start + 1, closing), /* isQuoted= */ true);
      }
    }
    int comma = Text.skip(list, start, list.length(), c -> c != ',');
    Span value = new Span(start, Text.skipBack(list, comma, start, Characters::isSpace));
    return new ListedAttribute(name, value, /* isQuoted= */ false);
  }

  private static int skipSpaces(String list, int from) {
    return Text.skip(list, from, list.length(), Characters::isSpace);
  }
}

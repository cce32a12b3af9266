package dev.reword.core.anchor;

import static dev.reword.core.anchor.PlacedLink.plain;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.TitleLookup;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** The title of a heading before and after some edits. */
record TitleChange(String before, String after) {
  /** The edits are those of the block's text, in which the title's code is only a placeholder. */
  static TitleChange of(Block heading, String title, List<BlockEdit> edits) {
    List<TextEdit> splices = new ArrayList<>();
    edits.forEach(edit -> splices.add(new TextEdit(edit.start(), edit.end(), edit.text())));
    String edited = TextEdit.splice(heading.text(), splices);
    List<String> oldPieces = Text.split(heading.text(), Characters.OBJECT);
    List<String> newPieces = Text.split(edited, Characters.OBJECT);
    String before = Text.singleSpaced(title);
    StringBuilder after = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < oldPieces.size(); i++) {
      String piece = Text.singleSpaced(oldPieces.get(i));
      int start = find(piece, before, copied, i > 0 && i == oldPieces.size() - 1);
      String replacement = i < newPieces.size() ? Text.singleSpaced(newPieces.get(i)) : "";
      if (start < 0) {
        return new TitleChange(heading.text(), edited);
      }
      after.append(before, copied, start).append(replacement);
      copied = start + piece.length();
    }
    return new TitleChange(before, after.append(before, copied, before.length()).toString());
  }

  private static int find(String piece, String title, int from, boolean isLast) {
    int start = isLast ? title.lastIndexOf(piece) : title.indexOf(piece, from);
    return start < from ? -1 : start;
  }

  /** Whether a link that fits the old title would miss the new one. */
  boolean breaks(PlacedLink link, AnchorKeys keys) {
    String oldLetters = keys.letters(before);
    String newLetters = keys.letters(after);
    if (!Text.lower(oldLetters).equals(Text.lower(newLetters))) {
      return true;
    }
    String fragment = plain(link.fragment());
    if (link.lookup() == TitleLookup.FIRST_IN_SAME_CASE && fragment.equals(plain(before))) {
      return !fragment.equals(plain(after));
    }
    boolean namesTitle = Text.lower(fragment).equals(Text.lower(plain(before)));
    if (namesTitle && !Text.lower(fragment).equals(Text.lower(plain(after)))) {
      return true;
    }
    // A few tools keep capitals in anchors, and the links to those show it.
    boolean keepsCapitals =
        link.lookup() != TitleLookup.ONLY_IN_ANY_CASE
            && !Text.any(fragment, Characters::isSpace)
            && Text.any(fragment, Characters::isCapital)
            && keys.letters(fragment).startsWith(oldLetters);
    return (keepsCapitals && !oldLetters.equals(newLetters))
        || AnchorStyle.differ(before, after, fragment);
  }
}

package dev.reword.core.shape;

import dev.reword.core.document.Run;
import dev.reword.core.english.Abbreviations;
import dev.reword.core.platform.Platform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;

/** Sees to it that an edit of an abbreviation neither loses a full stop nor leaves one over. */
final class FullStopRepair {
  private final AbbreviationStops stops;

  FullStopRepair(Platform platform) {
    stops = new AbbreviationStops(platform);
  }

  /** The edit that writes {@code text} in the place of {@code match}, with the stops put right. */
  TextEdit fitted(Run run, Span match, String text) {
    int start = match.start();
    int end = run.skipBack(match.end(), Characters::isSpace);
    boolean bringsStop = endsInAbbreviation(text, text.length());
    if (end - start > 1 && endsInAbbreviation(run.text(), end)) {
      String trimmed =
          text.substring(0, Text.skipBack(text, text.length(), 0, Characters::isSpace));
      boolean endsItself = ".!?…".indexOf(Text.before(trimmed, trimmed.length())) >= 0;
      if (!endsItself && stops.endsSentence(run, end - 1)) {
        return new TextEdit(start, end - 1, trimmed);
      }
    } else if (run.at(match.end()) == '.' && run.at(match.end() + 1) != '.') {
      if (bringsStop) {
        return new TextEdit(start, match.end(), text.substring(0, text.length() - 1));
      }
      if (!mayBeAbbreviation(text, match.of(run.text())) && stops.onlyAbbreviates(run, match)) {
        return new TextEdit(start, match.end() + 1, text);
      }
    }
    return new TextEdit(start, match.end(), text);
  }

  private static boolean endsInAbbreviation(String text, int end) {
    return Text.before(text, end) == '.' && Characters.isLetter(Text.before(text, end - 1));
  }

  /** Mx in the place of Mr takes the period too. */
  private static boolean mayBeAbbreviation(String text, String matched) {
    String word =
        text.substring(
            Text.skipBack(text, text.length(), 0, c -> Characters.isLetter(c) || c == '.'));
    return !word.isEmpty()
        && (Text.lower(matched).endsWith(Text.lower(word))
            || Abbreviations.continuesSentence(word)
            || (Text.any(word, Characters::isSmall)
                && !Text.any(Text.lower(word), c -> "aeiouy".indexOf(c) >= 0 || c >= 0x80)));
  }
}

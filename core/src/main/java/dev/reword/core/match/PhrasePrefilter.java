package dev.reword.core.match;

import dev.reword.core.document.MarkupSkipper;
import dev.reword.core.text.Characters;
import dev.reword.core.text.HashFilter;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells from a document's source, without parsing it, that none of some whole-word phrases can be
 * in its prose. It looks for the longest piece of each, and reads on past whatever may be markup.
 * When in doubt it lets a document through. Safe to share.
 */
public final class PhrasePrefilter {
  /** So much markup may be skipped on the way from one start. */
  private static final int MOST_SKIPS = 200;

  private static final int BEGINNINGS_PER_PIECE = 8;

  private final Folding folding;

  /** The hashes of the pieces, in open addressing; 0 is a free slot. */
  private final int[] pieces;

  /** The hash of each beginning of a piece. */
  private final HashFilter beginnings;

  private PhrasePrefilter(List<String> required, Folding folding) {
    this.folding = folding;
    this.pieces = new int[Integer.highestOneBit(required.size() + 64) * 4];
    this.beginnings = new HashFilter(required.size() * BEGINNINGS_PER_PIECE);
    for (String piece : required) {
      int hash = 0;
      for (int i = 0; i < piece.length(); i++) {
        hash = extend(hash, piece.charAt(i));
        beginnings.add(hash);
      }
      pieces[slotOf(hash)] = hash | 1;
    }
  }

  /** For folded phrases; null if one of them has no piece to look for. */
  static @Nullable PhrasePrefilter of(List<String> phrases, Folding folding) {
    List<String> required = new ArrayList<>(phrases.size());
    for (String phrase : phrases) {
      String piece = longestPiece(phrase);
      if (!Text.any(piece, Characters::isLetterOrDigit)) {
        return null;
      }
      required.add(piece);
    }
    return new PhrasePrefilter(required, folding);
  }

  public boolean mayMatch(String source, MarkupSkipper markup) {
    return !markup.isSpeltOut(source) || new Scan(source, markup).findsPiece();
  }

  private static String longestPiece(String phrase) {
    Span longest = new Span(0, 0);
    for (Span piece : Text.stretches(phrase, PhrasePrefilter::isInPieces)) {
      longest = piece.length() > longest.length() ? piece : longest;
    }
    return longest.of(phrase);
  }

  private static boolean isInPieces(int c) {
    return c == '\''
        || c == '-'
        || c == ';'
        || (c <= Character.MAX_VALUE && Characters.isLetterOrDigit(c));
  }

  private static int extend(int hash, int c) {
    return (Integer.rotateLeft(hash, 5) + c) * 0x9E3779B9;
  }

  private int slotOf(int hash) {
    int mask = pieces.length - 1;
    int slot = hash >>> Integer.numberOfLeadingZeros(mask);
    while (pieces[slot] != 0 && pieces[slot] != (hash | 1)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private final class Scan {
    private final String source;
    private final char[] text;
    private final MarkupSkipper markup;
    private int skipsLeft;

    /** Where the first row of letters after the last start ends. */
    private int lettersEnd;

    Scan(String source, MarkupSkipper markup) {
      this.source = source;
      // A NUL at the end stops every look ahead.
      this.text = new char[source.length() + 1];
      source.getChars(0, source.length(), text, 0);
      this.markup = markup;
    }

    /** No whole word starts between two letters. */
    boolean findsPiece() {
      for (int start = 0; start < source.length(); start = Math.max(lettersEnd, start + 1)) {
        if (text[start] > ' ' && startsPiece(start)) {
          return true;
        }
      }
      return false;
    }

    private boolean startsPiece(int start) {
      int hash = 0;
      int end = start;
      for (; Characters.isAsciiLetter(text[end]); end++) {
        hash = extend(hash, text[end] | ' ');
      }
      lettersEnd = end;
      skipsLeft = MOST_SKIPS;
      if (end > start) {
        return isPiece(hash, end) || (text[end] > ' ' && goesOn(hash, end));
      }
      char first = folding.foldAlone(text[start]);
      return first == Folding.IRREGULAR
          ? !isEmojiPart(start)
          : isInPieces(first) && endsOrGoesOn(extend(0, first), start + 1);
    }

    private boolean endsOrGoesOn(int hash, int at) {
      return isPiece(hash, at) || goesOn(hash, at);
    }

    /** No whole word ends between two letters, or inside "doesn't". */
    private boolean isPiece(int hash, int end) {
      return pieces[slotOf(hash)] != 0
          && !(Characters.isAsciiLetter(text[end - 1]) && Characters.isAsciiLetter(text[end]))
          && !startsNegativeEnding(end)
          && !startsNegativeEnding(end - 1);
    }

    private boolean startsNegativeEnding(int at) {
      return Characters.isApostrophe(text[at])
          && at > 0
          && text[at - 1] == 'n'
          && text[at + 1] == 't'
          && (Characters.isSpace(text[at + 2]) || text[at + 2] == ',');
    }

    /**
     * Whether the beginning with this hash may become a piece by what stands from {@code at} on.
     */
    private boolean goesOn(int hash, int at) {
      if (!beginnings.mayHold(hash)) {
        return false;
      }
      if (--skipsLeft < 0) {
        return true;
      }
      if (markup.mayStartWith(text[at])) {
        return markup.anyEnd(source, at, end -> goesOn(hash, end));
      }
      char next = folding.foldAlone(text[at]);
      return isInPieces(next) && endsOrGoesOn(extend(hash, next), at + 1);
    }

    /** Emoji are the only irregular characters that are common, and they change no letter. */
    private boolean isEmojiPart(int at) {
      int high = Character.isLowSurrogate(text[at]) && at > 0 ? text[at - 1] : text[at];
      return (high >= 0xD83C && high <= 0xD83E) || high == 0xFE0F;
    }
  }
}

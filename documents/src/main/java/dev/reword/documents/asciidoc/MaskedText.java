package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The source of a passage while its markup is being found. Asciidoctor replaces one kind of markup
 * after the other in the whole text, so what is found here is masked for the later steps in the
 * same way. Offsets count from the start of the passage. For one thread.
 */
@SuppressWarnings("EnumOrdinal") // A role takes one byte for each character.
final class MaskedText {
  /** What a character turns into. */
  enum Role {
    TEXT,
    /** Markup that a match may cross. */
    MARKUP,
    /** The same, for the mark of an emphasis, which an edit may move. */
    DELIMITER,
    /** A reference, an escape or a line break, which reads otherwise than it is written. */
    DECODED,
    /** Text that is shown as it is written, but is no prose: a bare address. */
    ADDRESS,
    /** An object whose letters are shown, and so count in an anchor. */
    CODE,
    OBJECT,
    /** Markup that ends a run, and reads as a space. */
    BREAK
  }

  /** Stands for markup that has been converted. Like a tag, it is neither a letter nor a space. */
  static final char MASK = '\u0001';

  private static final Role[] ROLES = Role.values();

  private final String raw;
  private final char[] masked;
  private final byte[] roles;
  private final boolean[] hasCharacter = new boolean[0x80];
  private final List<TextEdit> decodings = new ArrayList<>();

  MaskedText(String raw) {
    this.raw = raw;
    this.masked = raw.toCharArray();
    this.roles = new byte[masked.length];
    for (char c : masked) {
      hasCharacter[c < hasCharacter.length ? c : 0] = true;
    }
  }

  String raw() {
    return raw;
  }

  int length() {
    return masked.length;
  }

  /** Whether an ASCII character stands anywhere in the source. */
  boolean has(char c) {
    return hasCharacter[c];
  }

  /** The character that the next step sees, or {@link Characters#NONE} outside the text. */
  int at(int offset) {
    return offset >= 0 && offset < masked.length ? masked[offset] : Characters.NONE;
  }

  boolean isWordAt(int offset) {
    int c = at(offset);
    if (c != Characters.NONE && Character.isSurrogate((char) c)) {
      c = Character.isHighSurrogate((char) c) ? Text.at(raw, offset) : Text.before(raw, offset + 1);
    }
    return LineSyntax.isWord(c);
  }

  /** Whether ASCII whitespace stands at an offset, or the offset lies outside the text. */
  boolean isSpaceAt(int offset) {
    int c = at(offset);
    return c == ' ' || c == Characters.NONE || (c >= '\t' && c <= '\r');
  }

  boolean startsWith(String sought, int offset) {
    for (int i = 0; i < sought.length(); i++) {
      if (at(offset + i) != sought.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The first place from {@code offset} on where a string stands unmasked, or -1. */
  int indexOf(String sought, int offset) {
    int at = has(sought.charAt(0)) ? raw.indexOf(sought, offset) : -1;
    while (at >= 0 && !startsWith(sought, at)) {
      at = raw.indexOf(sought, at + 1);
    }
    return at;
  }

  String masked(int start, int end) {
    return new String(masked, start, end - start);
  }

  OffsetScanner scanner(IntPredicate fits) {
    return new OffsetScanner(length(), fits);
  }

  /** Finds the brackets that close macros. */
  OffsetScanner closingBrackets() {
    return scanner(at -> at(at) == ']' && at(at - 1) != '\\');
  }

  /** Where markup starts together with the backslash that escapes it, if there is one. */
  int withEscape(int start) {
    return at(start - 1) == '\\' ? start - 1 : start;
  }

  Role roleAt(int offset) {
    return ROLES[roles[offset]];
  }

  /** Where the characters end that have the role of the one at {@code start}. */
  int endOfRole(int start) {
    int end = start;
    while (end < roles.length && roles[end] == roles[start]) {
      end++;
    }
    return end;
  }

  boolean isAll(Role role, int start, int end) {
    for (int at = start; at < end; at++) {
      if (roles[at] != role.ordinal()) {
        return false;
      }
    }
    return true;
  }

  /** Gives a stretch a role. Later steps still see its characters. */
  void assign(int start, int end, Role role) {
    Arrays.fill(roles, start, end, (byte) role.ordinal());
  }

  /** Gives a stretch a role, and hides it from later steps. */
  void take(int start, int end, Role role) {
    assign(start, end, role);
    mask(start, end, MASK);
  }

  void mask(int start, int end, char standIn) {
    Arrays.fill(masked, start, end, standIn);
  }

  /** Lets a stretch read as something else, unless it has another role already. */
  void decode(int start, int end, String text) {
    if (isAll(Role.TEXT, start, end)) {
      assign(start, end, Role.DECODED);
      decodings.add(new TextEdit(start, end, text));
    }
  }

  /** Those that no later step has overruled, in order. */
  List<TextEdit> decodings() {
    decodings.removeIf(decoding -> !isAll(Role.DECODED, decoding.start(), decoding.end()));
    decodings.sort(TextEdit.IN_ORDER);
    return decodings;
  }
}

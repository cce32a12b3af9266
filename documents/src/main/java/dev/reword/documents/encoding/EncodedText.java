package dev.reword.documents.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's bytes and the text that they spell. Edits to the text are spliced into the bytes. */
public final class EncodedText {
  /** What becomes of a new character that the encoding cannot hold. */
  public enum Unencodable {
    REFUSE,
    AS_REFERENCE
  }

  private final byte[] bytes;
  private final Encoding encoding;
  private final Unencodable unencodable;
  private final String text;

  public EncodedText(byte[] bytes, Encoding encoding, Unencodable unencodable) {
    this.bytes = bytes;
    this.encoding = encoding;
    this.unencodable = unencodable;
    this.text = encoding.decode(bytes);
  }

  /** The text, without a byte order mark. */
  public String text() {
    return text;
  }

  /** The file as it was read. The array is not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  public Encoding encoding() {
    return encoding;
  }

  /**
   * The bytes after edits to the text.
   *
   * @throws RewordFault if the encoding cannot hold them
   */
  public byte[] after(List<TextEdit> edits) {
    List<TextEdit> inBytes = byteEdits(edits);
    ByteBuffer result =
        ByteBuffer.allocate(
            bytes.length
                + inBytes.stream()
                    .mapToInt(edit -> edit.text().length() - (edit.end() - edit.start()))
                    .sum());
    int copied = 0;
    for (TextEdit edit : inBytes) {
      result
          .put(bytes, copied, edit.start() - copied)
          .put(edit.text().getBytes(StandardCharsets.ISO_8859_1));
      copied = edit.end();
    }
    return result.put(bytes, copied, bytes.length - copied).array();
  }

  /** Writes the bytes after edits, in one piece, and says whether they differ from the old ones. */
  public boolean write(List<TextEdit> edits, OutputStream out) throws IOException {
    byte[] edited = edits.isEmpty() ? bytes : after(edits);
    out.write(edited);
    return !Arrays.equals(edited, bytes);
  }

  /** The bytes, one in each character. */
  public String asByteString() {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** Edits to the text as edits to {@link #asByteString}. */
  public List<TextEdit> byteEdits(List<TextEdit> edits) {
    Charset charset = encoding.charset();
    if (!edits.isEmpty() && (!charset.canEncode() || charset.name().contains("2022"))) {
      throw new RewordFault("cannot write text in the encoding " + charset.name());
    }
    Cursor cursor = new Cursor();
    List<TextEdit> result = new ArrayList<>(edits.size());
    CharsetEncoder encoder = edits.isEmpty() ? UTF_8.newEncoder() : charset.newEncoder();
    for (TextEdit edit : withWholeCharacters(edits)) {
      byte[] written = encodable(edit.text(), encoder).getBytes(charset);
      int start = cursor.byteOffsetOf(edit.start());
      int end = cursor.byteOffsetOf(edit.end());
      result.add(new TextEdit(start, end, new String(written, StandardCharsets.ISO_8859_1)));
    }
    return result;
  }

  /** A regular expression without the {@code u} flag can end an edit inside a surrogate pair. */
  private List<TextEdit> withWholeCharacters(List<TextEdit> edits) {
    return TextEdit.widened(text, edits, this::pairAround);
  }

  private @Nullable Span pairAround(int offset) {
    boolean inside = offset > 0 && Character.charCount(Text.at(text, offset - 1)) == 2;
    return inside ? new Span(offset - 1, offset + 1) : null;
  }

  private String encodable(String written, CharsetEncoder encoder) {
    if (Text.all(written, c -> c < 0x80) || encoder.canEncode(written)) {
      return written;
    }
    StringBuilder result = new StringBuilder();
    for (int c : written.codePoints().toArray()) {
      String character = Character.toString(c);
      if (encoder.canEncode(character)) {
        result.append(character);
      } else if (unencodable == Unencodable.AS_REFERENCE) {
        result.append("&#").append(c).append(';');
      } else {
        throw new RewordFault(
            "its encoding, %s, cannot hold \"%s\" (%s); save it as UTF-8 first"
                .formatted(encoding.charset().name(), character, Characters.nameOf(c)));
      }
    }
    return result.toString();
  }

  /** Decodes once more, stopping at each offset that is asked for. Offsets must not fall. */
  private final class Cursor {
    private final CharsetDecoder decoder =
        encoding
            .charset()
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    private final ByteBuffer in = ByteBuffer.wrap(bytes).position(encoding.markLength());
    private final CharBuffer scratch = CharBuffer.allocate(8192);
    private int decoded;

    int byteOffsetOf(int offset) {
      while (decoded < offset) {
        scratch.clear().limit(Math.min(scratch.capacity(), offset - decoded));
        decoder.decode(in, scratch, /* endOfInput= */ true);
        if (scratch.position() == 0) {
          throw new RewordFault("an edit falls inside a character of " + encoding.charset().name());
        }
        decoded += scratch.position();
      }
      return in.position();
    }
  }
}

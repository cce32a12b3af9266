package dev.reword.documents.parts;

import dev.reword.core.document.TextlintComments;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.documents.encoding.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A plain text of any length, read once, in pieces that end where paragraphs do. */
public final class TextStream implements DocumentFile {
  private static final int PIECE = 1 << 18;

  /** A paragraph that is longer is cut at the end of a line, or failing that at a space. */
  private static final int LONGEST_PIECE = 1 << 20;

  private final InputStream in;
  private final int unit;
  private final int lowByte;
  private Encoding encoding;
  private DocumentPart.Origin origin = DocumentPart.Origin.START;
  private boolean textlintDisabled;
  private byte[] held = new byte[0];

  /** The stream starts at the text's first byte. */
  public TextStream(InputStream in, Encoding encoding) {
    this.in = in;
    this.encoding = encoding;
    byte[] lineFeed = "\n".getBytes(encoding.charset());
    this.unit = lineFeed.length;
    this.lowByte = lineFeed[0] == 0 ? unit - 1 : 0;
  }

  @Override
  public void forEachPart(Consumer<DocumentPart> action) {
    try {
      for (DocumentPart part = next(); part != null; part = next()) {
        action.accept(part);
      }
    } catch (IOException e) {
      throw new RewordFault("cannot read on: " + e.getMessage());
    }
  }

  @Override
  public boolean rewrite(Function<DocumentPart, List<TextEdit>> editor, OutputStream out)
      throws IOException {
    boolean changed = false;
    for (DocumentPart part = next(); part != null; part = next()) {
      changed |= part.content().write(editor.apply(part), out);
    }
    return changed;
  }

  private @Nullable DocumentPart next() throws IOException {
    int end = 0;
    while (end == 0) {
      int length = held.length;
      held = Arrays.copyOf(held, length + PIECE);
      int read = in.readNBytes(held, length, PIECE);
      if (read < PIECE) {
        held = Arrays.copyOf(held, length + read);
        return held.length == 0 ? null : take(held.length);
      }
      end = cut();
    }
    return take(end);
  }

  private int cut() {
    int end = lastEnd(this::endsBlankLine);
    if (end > 0 || held.length < LONGEST_PIECE) {
      return end;
    }
    List<IntPredicate> lesserEnds =
        List.of(
            at ->
                asciiAt(at) == '\n'
                    && ".!?".indexOf(asciiAt(at - (asciiAt(at - unit) == '\r' ? 2 : 1) * unit))
                        >= 0,
            at -> asciiAt(at) == '\n',
            at -> asciiAt(at) == ' ' && asciiAt(at - unit) == '.',
            at -> asciiAt(at) == ' ');
    return lesserEnds.stream()
        .mapToInt(this::lastEnd)
        .filter(found -> found > 0)
        .findFirst()
        .orElse(wholeCharacters());
  }

  private int wholeCharacters() {
    ByteBuffer bytes = ByteBuffer.wrap(held);
    encoding
        .charset()
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE)
        .decode(bytes, CharBuffer.allocate(held.length), /* endOfInput= */ false);
    return bytes.position();
  }

  private int lastEnd(IntPredicate ends) {
    int at = held.length - unit;
    while (at >= 0 && !ends.test(at)) {
      at -= unit;
    }
    return at + unit;
  }

  private boolean endsBlankLine(int at) {
    if (asciiAt(at) != '\n') {
      return false;
    }
    int before = at - unit;
    while (" \t\r".indexOf(asciiAt(before)) >= 0) {
      before -= unit;
    }
    return asciiAt(before) == '\n';
  }

  /** No encoding that is read has these characters' bytes inside another character. */
  private int asciiAt(int at) {
    for (int i = 0; i < unit; i++) {
      if (at < 0 || (i != lowByte && held[at + i] != 0)) {
        return Characters.NONE;
      }
    }
    return held[at + lowByte];
  }

  private DocumentPart take(int end) {
    DocumentPart part =
        new DocumentPart(
            "",
            new EncodedText(Arrays.copyOf(held, end), encoding, EncodedText.Unencodable.REFUSE),
            TextlintComments.readerOfPiece(textlintDisabled),
            origin);
    textlintDisabled = TextlintComments.endsDisabled(part.text(), textlintDisabled);
    held = Arrays.copyOfRange(held, end, held.length);
    encoding = new Encoding(encoding.charset(), 0);
    origin =
        new DocumentPart.Origin(
            origin.offset() + part.text().length(), origin.lines() + Lines.breaksIn(part.text()));
    return part;
  }
}

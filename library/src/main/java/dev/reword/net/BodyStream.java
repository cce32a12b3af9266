package dev.reword.net;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** An HTTP body whose end is told by a length or by chunks. One that ends early is a fault. */
final class BodyStream extends InputStream {
  private static final int MAX_LINE_LENGTH = 1 << 16;

  private final InputStream in;
  private long remaining;
  private boolean hasMoreChunks;

  private BodyStream(InputStream in, long remaining, boolean hasMoreChunks) {
    this.in = in;
    this.remaining = remaining;
    this.hasMoreChunks = hasMoreChunks;
  }

  static BodyStream ofLength(InputStream in, long length) {
    return new BodyStream(in, length, false);
  }

  static BodyStream chunked(InputStream in) {
    return new BodyStream(in, 0, true);
  }

  /** A line of the protocol without its end, with one character for each byte. */
  static String readLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw brokeOff();
      }
      if (line.length() == MAX_LINE_LENGTH) {
        throw new IOException("the answer has a header of more than 64 KB");
      }
      if (c != '\r') {
        line.append((char) c);
      }
    }
    return line.toString();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (remaining == 0 && hasMoreChunks) {
      startChunk();
    }
    if (remaining == 0) {
      return -1;
    }
    int count = in.read(buffer, offset, (int) Math.min(length, remaining));
    if (count < 0) {
      throw brokeOff();
    }
    remaining -= count;
    if (remaining == 0 && hasMoreChunks && !readLine(in).isEmpty()) {
      throw malformedChunk();
    }
    return count;
  }

  private void startChunk() throws IOException {
    String size = readLine(in).split(";", 2)[0].strip();
    if (!size.matches("\\p{XDigit}{1,15}")) {
      throw malformedChunk();
    }
    remaining = Long.parseLong(size, 16);
    hasMoreChunks = remaining > 0;
  }

  private static IOException malformedChunk() {
    return new IOException("the answer has a malformed chunk");
  }

  private static IOException brokeOff() {
    return new EOFException("the answer broke off");
  }
}

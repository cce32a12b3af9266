package dev.reword.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Standard output: bytes in a process, characters when Reword runs as a tool inside a JVM. */
public interface Output {
  /** Thrown when nobody reads the output any more, as after {@code | head}. */
  final class ClosedException extends RuntimeException {}

  /** Writes text that is already encoded. */
  void write(byte[] bytes, Charset charset);

  default void print(String text) {
    write(text.getBytes(UTF_8), UTF_8);
  }

  /** This output as a stream, to which whole characters are written at a time. */
  default OutputStream stream(Charset charset) {
    return new OutputStream() {
      @Override
      public void write(int b) {
        Output.this.write(new byte[] {(byte) b}, charset);
      }

      @Override
      public void write(byte[] bytes, int start, int length) {
        Output.this.write(
            length == bytes.length ? bytes : Arrays.copyOfRange(bytes, start, start + length),
            charset);
      }
    };
  }

  static Output toBytes(OutputStream stream) {
    return (bytes, charset) -> {
      try {
        stream.write(bytes);
      } catch (IOException e) {
        if (Text.lower(InputFiles.causeOf(e)).contains("pipe")) {
          throw new ClosedException();
        }
        throw new RewordFault("cannot write to standard output: " + InputFiles.causeOf(e));
      }
    };
  }

  static Output toWriter(PrintWriter writer) {
    return (bytes, charset) -> {
      writer.write(new String(bytes, charset));
      writer.flush();
    };
  }
}

package dev.reword.net;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** The answer to one request. Closing it ends the connection. */
public interface HttpAnswer extends Closeable {
  int status();

  /** The value of a header, whose name may be in any case; empty if there is none. */
  String header(String name);

  /** The body as it was sent, before any {@code Content-Encoding} is undone. */
  InputStream body() throws IOException;
}

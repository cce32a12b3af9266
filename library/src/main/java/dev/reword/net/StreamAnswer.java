package dev.reword.net;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;

/** An HTTP/1.1 answer that is read from a stream. */
final class StreamAnswer implements HttpAnswer {
  private static final int MAX_HEADER_LINES = 1000;

  private final InputStream in;
  private final int status;
  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private StreamAnswer(InputStream in, int status) {
    this.in = in;
    this.status = status;
  }

  /** Reads up to the body, past any interim answers such as 103. */
  static StreamAnswer read(InputStream in) throws IOException {
    StreamAnswer answer;
    do {
      String[] parts = BodyStream.readLine(in).split(" +", 3);
      if (parts.length < 2 || !parts[0].startsWith("HTTP/") || !parts[1].matches("\\d{3}")) {
        throw new IOException("the answer is not HTTP");
      }
      answer = new StreamAnswer(in, Integer.parseInt(parts[1]));
      answer.readHeaders();
    } while (answer.status / 100 == 1);
    return answer;
  }

  private void readHeaders() throws IOException {
    String name = "";
    for (int count = 0; count < MAX_HEADER_LINES; count++) {
      String line = BodyStream.readLine(in);
      if (line.isEmpty()) {
        return;
      }
      int colon = line.indexOf(':');
      if (line.startsWith(" ") || line.startsWith("\t")) {
        headers.put(name, (header(name) + " " + line.strip()).strip());
      } else if (colon > 0) {
        name = line.substring(0, colon).strip();
        headers.put(name, line.substring(colon + 1).strip());
      }
    }
    throw new IOException("the answer has more than " + MAX_HEADER_LINES + " headers");
  }

  @Override
  public int status() {
    return status;
  }

  @Override
  public String header(String name) {
    return headers.getOrDefault(name, "");
  }

  @Override
  public InputStream body() {
    if (header("Transfer-Encoding").equalsIgnoreCase("chunked")) {
      return BodyStream.chunked(in);
    }
    String length = header("Content-Length");
    return length.matches("\\d{1,18}") ? BodyStream.ofLength(in, Long.parseLong(length)) : in;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

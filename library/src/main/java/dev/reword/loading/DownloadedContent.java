package dev.reword.loading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.documents.encoding.Encodings;
import dev.reword.io.InputFiles;
import dev.reword.net.HttpAnswer;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Makes a rule file of the body of an answer, by what its headers say of it. */
final class DownloadedContent {
  private static final List<String> TELLING_EXTENSIONS =
      List.of("csv", "tsv", "json", "jsonc", "yml", "yaml");
  private static final Pattern PAGE_START =
      Pattern.compile("(?i)\\s*+<(!doctype\\s+html|html[\\s>](?![,;]))");
  private static final Pattern MARKUP_START = Pattern.compile("(?i)\\s*+<[a-z!?]");
  private static final Pattern JSON_START = Pattern.compile("\\s*+[{\\[]");
  private static final Pattern CODESPELL_START = Pattern.compile("\\s*+[^\\s:#\"{\\[]+->");

  private final HttpAnswer answer;
  private final String mediaType;

  DownloadedContent(HttpAnswer answer) {
    this.answer = answer;
    mediaType = Text.lower(answer.header("Content-Type").split(";", 2)[0].strip());
  }

  /**
   * The file that was asked for at {@code address} and has come from {@code location}.
   *
   * @throws RewordFault if the body is too large, no text, or a web page
   */
  DownloadedFile read(byte[] body, URI address, URI location) throws IOException {
    String text = decode(unpack(body));
    if (isWebPage(text)) {
      throw new RewordFault(
          "the address gave a web page, not a rule file (it may need a sign-in, or be the page about"
              + " the file and not its raw or export address)");
    }
    String offeredName = parameter("Content-Disposition", "filename\\*?");
    String extension =
        extensionAmong(
            location.getPath(), address.getPath(), offeredName, "." + extensionOfType(text));
    return new DownloadedFile(
        location, answer.header("ETag"), answer.header("Last-Modified"), extension, text);
  }

  /**
   * The first extension of these names that tells a format. As any text may be a txt, that is last.
   */
  static String extensionAmong(String... names) {
    List<String> extensions =
        Stream.of(names)
            .filter(name -> name.contains("."))
            .map(name -> Text.lower(name.substring(name.lastIndexOf('.') + 1)))
            .toList();
    return extensions.stream()
        .filter(TELLING_EXTENSIONS::contains)
        .findFirst()
        .orElse(extensions.contains("txt") ? "txt" : "");
  }

  /** Servers give the types of JSON and plain text to almost anything, so the text has to agree. */
  private String extensionOfType(String text) {
    return switch (mediaType.replaceFirst(".*[/+](x-)?", "")) {
      case "csv", "comma-separated-values" -> "csv";
      case "tsv", "tab-separated-values" -> "tsv";
      case "yaml", "yml" -> "yaml";
      case "json" -> JSON_START.matcher(text).lookingAt() ? "json" : "";
      case "plain" -> CODESPELL_START.matcher(text).lookingAt() ? "txt" : "";
      default -> "";
    };
  }

  /** The type alone tells nothing, because scripts serve their output as HTML by default. */
  private boolean isWebPage(String text) {
    boolean saysHtml = mediaType.equals("text/html") || mediaType.equals("application/xhtml+xml");
    return PAGE_START.matcher(text).lookingAt()
        || (MARKUP_START.matcher(text).lookingAt()
            && (text.contains("</html>") || (saysHtml && text.stripTrailing().endsWith(">"))))
        || (saysHtml && text.stripTrailing().endsWith("</html>"));
  }

  private byte[] unpack(byte[] body) throws IOException {
    List<String> codings = Text.split(Text.lower(answer.header("Content-Encoding")), ',');
    byte[] bytes = body;
    for (int i = codings.size() - 1; i >= 0; i--) {
      try (InputStream in = unpacking(codings.get(i).strip(), new ByteArrayInputStream(bytes))) {
        bytes = InputFiles.read(in, RuleFileReader.LIMIT_IN_MEGABYTES);
      } catch (ZipException | EOFException e) {
        throw new RewordFault("the compressed answer is damaged");
      }
    }
    return bytes;
  }

  private static InputStream unpacking(String coding, InputStream in) throws IOException {
    return switch (coding) {
      case "gzip", "x-gzip" -> new GZIPInputStream(in);
      case "deflate" -> new InflaterInputStream(in);
      case "br", "zstd", "compress" ->
          throw new RewordFault("the answer is compressed with " + coding + ", and not with gzip");
      // Beside "identity", servers put such things as "none" and "utf-8" here.
      default -> in;
    };
  }

  private String decode(byte[] bytes) {
    Charset stated = statedCharset();
    if (stated == null || stated.equals(UTF_8) || isUtf8Text(bytes)) {
      return RuleFileReader.decode(bytes);
    }
    String text = Encodings.detect(bytes, stated).decode(bytes);
    return text.indexOf('\0') < 0 ? text : RuleFileReader.decode(bytes);
  }

  /** Latin letters in UTF-16 are valid UTF-8 too, but with zeros between them. */
  private static boolean isUtf8Text(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return text.indexOf('\0') < 0 && Arrays.equals(text.getBytes(UTF_8), bytes);
  }

  private @Nullable Charset statedCharset() {
    try {
      Charset stated = Charset.forName(parameter("Content-Type", "charset"));
      // Browsers read both of these names as windows-1252.
      return stated.equals(ISO_8859_1) || stated.equals(US_ASCII)
          ? Charset.forName("windows-1252")
          : stated;
    } catch (IllegalArgumentException noneOrUnknown) {
      return null;
    }
  }

  private String parameter(String header, String namePattern) {
    Matcher parameter =
        Pattern.compile("(?i);\\s*" + namePattern + "\\s*=\\s*(?:\"([^\"]*)\"|([^;\\s]*))")
            .matcher(answer.header(header));
    return parameter.find() ? Objects.toString(parameter.group(1), parameter.group(2)) : "";
  }
}

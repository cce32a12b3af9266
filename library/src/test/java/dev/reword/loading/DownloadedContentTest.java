package dev.reword.loading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.Rules;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadedContentTest extends DownloadFixture {
  @ParameterizedTest
  @CsvSource({
    "ISO-8859-2, charset=iso-8859-2, łódź",
    "ISO-8859-2, header=absent;Charset=\"Latin2\", łódź",
    "UTF-8, charset=iso-8859-2, łódź",
    "UTF-8, charset=utf-16, łódź",
    "UTF-16LE, charset=utf-16le, ship",
    "UTF-16, charset=iso-8859-2, łódź",
    "windows-1252, charset=iso-8859-1, œuvre",
    "windows-1252, charset=unheard-of, café"
  })
  void readsValidUtf8OrElseTheStatedCharset(String charset, String parameter, String word) {
    byte[] body = ("boat," + word).getBytes(Charset.forName(charset));
    String address = server.serve("/a.csv", 200, body, "Content-Type: text/csv; " + parameter);

    assertThat(rewrite(address, "boat")).isEqualTo(word);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/export?format=csv | Content-Type: text/csv | cat,dog",
        "/export.php | Content-Type: Text/Tab-Separated-Values | cat\tdog",
        "/get | Content-Disposition: attachment; filename=\"My terms.CSV\" | cat,dog",
        "/get | Content-Disposition: attachment; filename*=UTF-8''a.csv | cat,dog",
        "/get | Content-Type: text/plain | cat->dog",
        "/get | Content-Type: application/json | cat: dog",
        "/get | Content-Type: text/html | {\"cat\": \"dog\"}",
        "/a.yml | Content-Type: text/csv | cat: dog",
        "/a.csv | Content-Type: text/html | '<br>,break\ncat,dog'"
      })
  void detectsTheFormatAlsoOfACachedCopy(String target, String header, String text) {
    String address = server.serve(target, text, header, "ETag: 1");

    assertThat(rewrite(address, "cat")).isEqualTo(rewrite(address, "cat")).isEqualTo("dog");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "/latest, v2/a.csv, /v2/a.csv",
    "/a.json, /a.csv, /a.csv",
    "/a.csv, ?raw=1, /a.csv?raw=1",
    "/a.csv, /b|c?d=|, /b%7Cc?d=%7C"
  })
  void followsARedirectToAGlossary(String target, String location, String end) {
    server.serve(end, "cat,dog");

    assertThat(rewrite(server.redirect(target, location), "cat")).isEqualTo("dog");
  }

  @Test
  void unpacksGzipWithinTheLimit() throws IOException {
    String header = "Content-Encoding: gzip";
    byte[] small = gzip("cat,dog".getBytes(UTF_8));
    String cut = server.serve("/cut.csv", 200, Arrays.copyOf(small, small.length - 4), header);
    String large = server.serve("/large.csv", 200, gzip(new byte[65 << 20]), header);

    assertThat(rewrite(server.serve("/a.csv", 203, small, header), "cat")).isEqualTo("dog");
    assertThatThrownBy(() -> load(cut)).hasMessageContaining("damaged");
    assertThatThrownBy(() -> load(large)).hasMessageContaining("limit of 64 MB");
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "/a.yml, text/plain, '\n<!DOCTYPE html><title>Sign in: now</title>'",
    "/a.csv, text/html, '<form>Hello, sign in</form>'",
    "/a, text/plain, <!-- c --><html lang=en></html>"
  })
  void saysThatTheAddressGaveAWebPage(String target, String type, String page) {
    assertThatThrownBy(() -> load(server.serve(target, page, "Content-Type: " + type)))
        .hasMessageContaining("the address gave a web page");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/a.yml | rules: [{find: cat, replace: dog}] | {\"message\": \"Not Found\"}",
        "/a.json | {\"cat\": \"dog\"} | {\"message\": \"Not Found\", \"status\": \"404\"}",
        "/a.csv | cat,dog | {\"ok\": false, \"why\": \"gone\"}",
        "/a.csv | cat,dog | ''",
        "/a.yml | cat: dog | []"
      })
  void keepsTheGoodCopyWhenTheFormatChanges(String target, String before, String now) {
    load(server.serve(target, before));
    String address = server.serve(target, now);

    assertThat(rewrite(address, "cat message"))
        .isEqualTo(rewrite(address, "cat message"))
        .isEqualTo("dog message");
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("last good copy"));
  }

  @Test
  void acceptsANewFormatAsTheWarningSays() throws IOException {
    load(server.serve("/a", "cat: dog"));
    String address = server.serve("/a", "cat,fox", "Content-Type: text/csv");
    load(address);

    assertThat(warnings.get(0)).contains("changed from native to");
    Files.delete(Path.of(warnings.get(0).split("To accept the change, delete ", 2)[1]));
    assertThat(rewrite(address, "cat")).isEqualTo("fox");
  }

  @Test
  void acceptsANewFormatThatIsNamed() {
    load(server.serve("/a", "cat: dog"));
    String address = server.serve("/a", "{\"cat\": \"fox\"}");

    Rules rules = Rules.builder().format("word-text-replace").add(address).build();

    assertThat(Rewriter.of(rules).apply("cat", DocumentType.TEXT))
        .isEqualTo(rewrite(address, "cat"))
        .isEqualTo("fox");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"message\": \"Not Found\"}", "{\"error\": \"mistake\"}"})
  void neverHoldsOnToWhatLooksLikeAnError(String first) {
    load(server.serve("/a", first));

    assertThat(rewrite(server.serve("/a", "cat: dog"), "cat")).isEqualTo("dog");
    assertThat(warnings).singleElement().asString().contains("looks like an error message");
  }

  @Test
  void opensACopyInTheFirstFormatOfTheCache() throws IOException {
    String address = server.serve("/a.csv", "cat,unread", "ETag: 1");
    Files.writeString(
        new DownloadCache(cache).fileOf(URI.create(address)),
        "reword cache 1\n" + address + "\n1\n\ncat,dog\nhen,fox\n");

    assertThat(rewrite(address, "cat hen"))
        .isEqualTo(rewrite(address, "cat hen"))
        .isEqualTo("dog fox");
  }
}

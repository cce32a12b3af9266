package dev.reword.loading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.Rules;
import dev.reword.project.PortableRules;
import dev.reword.project.RuleRequest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressPasswordsTest extends DownloadFixture {
  /** For {@code me:secret+@é}. */
  private static final String BASIC = "Basic bWU6c2VjcmV0K0DDqQ==";

  @TempDir Path folder;

  private static String withLogin(String address) {
    return address.replace("//", "//me:secret+%40%C3%A9@");
  }

  private String cached() throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.list(cache)) {
      for (Path file : files.toList()) {
        all.append(Files.readString(file));
      }
    }
    return all.toString();
  }

  @Test
  void sendsTheLoginToItsOriginOnly() throws IOException {
    try (RuleServer other = new RuleServer()) {
      server.serve("/near.csv", "a,b");
      other.serve("/next.csv", "c,d");
      server.redirect("/away.yml", other.serve("/moved.yml", "include: [next.csv]"));
      server.serve(
          "/b.yml", "include: [near.csv, away.yml, '" + other.serve("/far.csv", "e,f") + "']");

      load(withLogin(server.redirect("/a.yml", "b.yml")));

      assertThat(server.requests).hasSize(4).allMatch(request -> request.endsWith(BASIC));
      assertThat(other.requests)
          .containsExactly("/moved.yml null", "/next.csv null", "/far.csv null");
      assertThat(cached()).contains("near.csv").doesNotContain("secret");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "me:secret",
        "secret",
        "me:a@secret",
        "me:a/secret",
        "me:secret#1",
        "me:a secret%"
      })
  void showsNoLoginInAFault(String login) throws IOException {
    String shown = server.serve("/a.yml", "rules: [{regex: (}]");
    String address = shown.replace("//", "//" + login + "@");
    Path includer = Files.writeString(folder.resolve("a.yml"), "include: ['" + address + "x']");

    for (String source : List.of(address, includer.toString())) {
      assertThatThrownBy(() -> load(source))
          .hasMessageContaining(shown)
          .hasMessageNotContaining("secret");
    }
  }

  @Test
  void cachesAnIncluderWithoutTheLoginAndStillSendsIt() throws IOException {
    String included = withLogin(server.serve("/b.csv", "cat,dog"));
    String address = server.serve("/a.yml", "include: ['" + included + "']", "ETag: 1");
    load(address);
    load(address);
    server.serve("/a.yml", 500, new byte[0]);
    server.serve("/b.csv", 401, new byte[0]);

    assertThat(server.requests).filteredOn(("/b.csv " + BASIC)::equals).hasSize(2);
    assertThat(rewrite(address, "cat")).isEqualTo("dog");
    assertThat(cached() + warnings).doesNotContain("secret");
  }

  @Test
  void movesACopyThatWasCachedWithItsPassword() throws IOException {
    String address = withLogin(server.serve("/a.csv", 500, new byte[0]));
    Files.writeString(
        new DownloadCache(cache).fileOf(URI.create(address)),
        "reword cache 1\n" + address + "\n\n\ncat,dog");

    assertThat(rewrite(address, "cat")).isEqualTo("dog");
    assertThat(cached() + warnings).contains("cat,dog").doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"secret", "secret\\u0021"})
  void serialisesNoLogin(String password) throws Exception {
    String sheet = server.serve("/export", "cat,dog", "Content-Type: text/csv");
    String text =
        """
        {"include": ["%s"],
         "rules": [{"find": "link", "replace": "ftp://guest@a.test"}]}
        """
            .formatted(sheet.replace("//", "//me:" + password + "@"));
    Path local = Files.writeString(folder.resolve("a.json"), text);
    Rules rules =
        Rules.builder().add(local).add(withLogin(server.serve("/b.csv", "hen,fox"))).build();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(rules);
    }

    Rules copy =
        (Rules) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(bytes.toString(ISO_8859_1)).doesNotContain("secret");
    assertThat(Rewriter.of(copy).apply("cat hen link", DocumentType.TEXT))
        .isEqualTo("dog fox ftp://guest@a.test");
  }

  @Test
  void leavesLoginsOutOfRulesForABrowser() throws IOException {
    String address = withLogin(server.serve("/a.csv", "cat,dog"));
    Files.writeString(folder.resolve("a.yml"), "include: ['" + address + "']");

    PortableRules rules =
        PortableRules.of(new RuleRequest(folder, List.of("a.yml", address), warnings::add));

    assertThat(rules.toString() + warnings).contains("/a.csv").doesNotContain("secret");
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("left out"));
  }
}

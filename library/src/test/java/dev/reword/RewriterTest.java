package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RewriterTest {
  @TempDir Path folder;

  @Test
  void rewritesAndChecksAsTheReadmeShows() throws IOException {
    Path terms =
        Files.writeString(
            folder.resolve("terms.yml"),
            """
            rules:
              - {find: utilize, replace: use, inflect: verb}
              - {find: whitelist, replace: allowlist, inflect: noun}
            """);
    String markdown = "Utilizing a **whitelist** (see `whitelist.conf`)";

    Rewriter rewriter = Rewriter.of(Rules.load(terms));
    String fixed = rewriter.apply(markdown, DocumentType.MARKDOWN);
    List<Finding> findings = rewriter.check(markdown, DocumentType.MARKDOWN);

    assertThat(fixed).isEqualTo("Using an **allowlist** (see `whitelist.conf`)");
    assertThat(findings).extracting(Finding::text).containsExactly("Utilizing", "whitelist");
    assertThat(findings.get(1).edits())
        .containsExactly(new Edit(10, 11, "an"), new Edit(14, 23, "allowlist"));
    assertThat(findings.get(1).severity()).isEqualTo(Severity.WARNING);
    assertThat(findings.get(1))
        .hasToString("1:15: Use \"allowlist\" instead of \"whitelist\". [whitelist]");
  }

  @Test
  void aFaultCarriesItsPlace() {
    assertThatThrownBy(() -> Rules.builder().addText("mine.yml", "rules:\n  - fnd: a").build())
        .isInstanceOfSatisfying(
            RewordException.class,
            e ->
                assertThat(List.of(e.file(), e.line(), e.column()))
                    .isEqualTo(List.of("mine.yml", 2, 5)));
  }

  @Test
  void rulesGivenAsTextReadNoFile() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.yml"), "rules: []");

    assertThatThrownBy(() -> Rules.parse("include: [" + Rewriting.quoted(secret.toString()) + "]"))
        .hasMessageContaining("cannot read other files");
  }

  @Test
  void aRunawayRegexIsNamed() {
    Rewriter rewriter = Rewriting.rules("{id: slow, regex: '(a+)+b'}");

    assertThatThrownBy(() -> rewriter.check("a".repeat(50), DocumentType.TEXT))
        .isInstanceOf(RewordException.class)
        .hasMessageContainingAll("\"slow\"", "limit of 50000000 steps");
  }

  @Test
  void randomPicksFollowTheSeed() {
    Rewriter rewriter = Rewriting.rules("{find: x, replace: [p, q], pick: random}");
    String text = "x ".repeat(400);

    String picked = rewriter.withSeed(1).apply(text, DocumentType.TEXT);

    assertThat(picked.chars().filter(c -> c == 'p').count()).isBetween(160L, 240L);
    assertThat(rewriter.withSeed(1).apply(text, DocumentType.TEXT)).isEqualTo(picked);
    assertThat(rewriter.withSeed(2).apply(text, DocumentType.TEXT)).isNotEqualTo(picked);
  }

  @Test
  void oneRewriterServesManyThreads() {
    Rewriter rewriter =
        Rewriting.rules(
            "{find: select, replace: choose, inflect: verb}, {regex: 'colou?r', replace: hue}");
    ExecutorService pool = Executors.newFixedThreadPool(8);

    List<CompletableFuture<String>> results =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> rewriter.apply("We *selected* colour " + i, DocumentType.MARKDOWN),
                        pool))
            .toList();
    pool.shutdown();

    for (int i = 0; i < results.size(); i++) {
      assertThat(results.get(i).join()).isEqualTo("We *chose* hue " + i);
    }
  }

  static Stream<Arguments> survivesAbsurdDocuments() {
    return Stream.of(
        Arguments.of(DocumentType.MARKDOWN, "> ".repeat(50_000)),
        Arguments.of(DocumentType.MARKDOWN, "*a ".repeat(20_000) + " b*".repeat(20_000)),
        Arguments.of(DocumentType.MARKDOWN, "[".repeat(50_000)),
        Arguments.of(DocumentType.MARKDOWN, "{{ $ [[ ".repeat(50_000)),
        Arguments.of(DocumentType.MARKDOWN, "x <span>".repeat(20_000)),
        Arguments.of(DocumentType.HTML, "<div><b>".repeat(20_000)),
        Arguments.of(DocumentType.HTML, "&".repeat(200_000)),
        Arguments.of(DocumentType.TEXT, "a.".repeat(200_000)),
        Arguments.of(DocumentType.TEXT, "e" + "\u0301".repeat(200_000)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void survivesAbsurdDocuments(DocumentType type, String noise) {
    assertThat(
            Rewriting.replacing("colour", "color")
                .apply(noise + " colour", type)
                .equals(noise + " color"))
        .isTrue();
  }
}

package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CheckCommandTest {
  private Workspace here;

  @BeforeEach
  void writeRules(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("reword.yml", "rules: [{id: plain, find: bug, replace: [error, fault]}]");
  }

  private List<String> checkedFiles(Workspace from, String... paths) {
    String[] args =
        Stream.concat(Stream.of("check", "--format", "json"), Stream.of(paths))
            .toArray(String[]::new);
    return from.run(args)
        .out()
        .lines()
        .map(line -> new JsonMapper().readTree(line).get("file").asString())
        .toList();
  }

  @Test
  void marksTheMatchInItsLine() throws IOException {
    here.write("a.md", "Fine.\n\n软件\thas a *bug*\u001B[0m.\n");

    assertThat(here.run("check"))
        .isEqualTo(
            new CommandResult(
                1,
                """
                a.md:3:11: warning: Use "error" or "fault" instead of "bug". [plain]
                    3 | 软件 has a *bug*␛[0m.
                      |             ^^^ error | fault

                """,
                "1 finding in 1 file.\n"));
  }

  @Test
  void printsJsonLines() {
    assertThat(here.runWithInput("a bug", "check", "--format", "json", "-").out())
        .isEqualTo(
            """
            {"file":"<stdin>","line":1,"column":3,"start":2,"end":5,"rule":"plain","severity":"warning",\
            "message":"Use \\"error\\" or \\"fault\\" instead of \\"bug\\".","text":"bug",\
            "suggestions":["error","fault"],"edits":[{"start":0,"end":1,"text":"an"},\
            {"start":2,"end":5,"text":"error"}],"properties":{}}
            """);
  }

  @Test
  void escapesGithubAnnotations() throws IOException {
    here.write(
        "reword.yml",
        "rules: [{id: 'a:b', find: bug, severity: note, message: \"100%\\n::error::x\"}]");
    here.write("x,y.md", "a bug");

    assertThat(here.run("check", "--format", "github").out())
        .isEqualTo(
            "::notice file=x%2Cy.md,line=1,col=3,endLine=1,endColumn=6,title=a%3Ab::100%25%0A::error::x\n");
  }

  @Test
  void givesGithubThePathsFromTheRootOfTheRepository() throws IOException {
    here.write(".git/HEAD", "");
    here.write("docs/a.md", "bug");
    Workspace docs = new Workspace(here.folder().resolve("docs"));

    assertThat(docs.run("check", "--format", "github", "./a.md").out())
        .startsWith("::warning file=docs/a.md,");
    assertThat(
            new JsonMapper()
                .readTree(docs.run("check", "--format", "sarif", "./a.md").out())
                .findValuesAsString("uri"))
        .containsExactly("docs/a.md", "docs/a.md");
  }

  @Test
  void showsControlsOfDirectionAsSigns() throws IOException {
    here.write("a.md", "\u202Eone\u2066 \u200F bug");

    assertThat(here.run("check").out())
        .contains("    1 | \uFFFDone\uFFFD \uFFFD bug\n      |         ^^^");
  }

  @Test
  void writesLineNumbersInAsciiDigitsInEveryLocale() throws IOException {
    here.write("a.md", "bug");
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(here.run("check").out()).contains("a.md:1:1:", "    1 | bug");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }

  @Test
  void printsSarifWithFixes() throws IOException {
    here.write("my doc.md", "A bug.\nTwo: bug");

    JsonNode run =
        new JsonMapper().readTree(here.run("check", "--format", "sarif").out()).at("/runs/0");

    assertThat(run.at("/tool/driver/rules/0/id").asString()).isEqualTo("plain");
    assertThat(run.at("/results/1/locations/0/physicalLocation").toString())
        .isEqualTo(
            """
            {"artifactLocation":{"uri":"my%20doc.md"},"region":{"startLine":2,"startColumn":6,\
            "endLine":2,"endColumn":9,"charOffset":12,"charLength":3}}""");
    assertThat(
            run.at("/results/0/fixes/0/artifactChanges/0/replacements").findValuesAsString("text"))
        .containsExactly("An", "error");
  }

  @Test
  void printsAnEmptySarifLogWithoutFindings() {
    CommandResult result = here.run("check", "--format", "sarif");

    assertThat(result.status()).isZero();
    assertThat(new JsonMapper().readTree(result.out()).at("/runs/0/results").toString())
        .isEqualTo("[]");
  }

  @Test
  void walksAsGitWouldAndReportsInPathOrder() throws IOException {
    here.write(".git/HEAD", "");
    here.write(
        ".gitignore", "build/\n*.gen.md\n!keep.gen.md\n/top.md\ndocs/**/draft?.md\r\n[xy].txt\n");
    here.write("docs/sub/.gitignore", "local.md");
    for (String name :
        List.of(
            "z.MD",
            "top.md",
            "x.txt",
            "code.java",
            ".hidden/a.md",
            "docs/top.md",
            "docs/build/a.md",
            "docs/a.gen.md",
            "docs/keep.gen.md",
            "docs/sub/draft1.md",
            "docs/sub/local.md",
            "docs/local.md")) {
      here.write(name, "bug");
    }
    here.write("binary.txt", "bug \0\0\0\1");

    assertThat(checkedFiles(here))
        .containsExactly("docs/keep.gen.md", "docs/local.md", "docs/top.md", "z.MD");
    assertThat(checkedFiles(here, "docs", "top.md"))
        .containsExactly("docs/keep.gen.md", "docs/local.md", "docs/top.md", "top.md");
  }

  @Test
  void takesTheProjectsFilesFromAnyFolderBelowIt() throws IOException {
    here.write(
        "reword.yml",
        "files: [docs/, '*.{rst,html}']\nexclude: [docs/old, NEWS.md]\nrules: [{find: bug}]");
    for (String name :
        List.of(
            "a.md",
            "b.rst",
            "c.html",
            "docs/d.md",
            "docs/e.css",
            "docs/old/f.md",
            "docs/NEWS.md")) {
      here.write(name, "bug");
    }

    assertThat(checkedFiles(new Workspace(here.folder().resolve("docs"))))
        .containsExactly("../b.rst", "../c.html", "d.md");
    assertThat(checkedFiles(here, "docs")).containsExactly("docs/d.md");
  }
}

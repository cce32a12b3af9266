package dev.reword.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.project.DocumentSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepositoryPathsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    // The working folder, GITHUB_WORKSPACE, the file as it is named, and its path in reports.
    "repo/docs, , ./a.md, docs/a.md",
    "repo/docs, '', ../docs/a.md, docs/a.md",
    "repo/docs, ../.., a.md, repo/docs/a.md",
    "repo/docs, ../../plain, a.md, docs/a.md",
    "repo/docs, ../../link/docs, a.md, a.md",
    "link/docs, , a.md, docs/a.md",
    "repo, , link.md, docs/a.md",
    "repo, , module/b.md, module/b.md",
    "plain, , ../repo/docs/a.md, docs/a.md",
    "plain, , ./c.md, c.md"
  })
  void namesAFileFromItsRoot(String workingFolder, String workspace, String name, String expected)
      throws IOException {
    for (String file :
        "repo/.git/HEAD repo/docs/a.md repo/module/.git repo/module/b.md plain/c.md"
            .split(" ", -1)) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.createFile(folder.resolve(file));
    }
    Files.createSymbolicLink(folder.resolve("link"), Path.of("repo"));
    Files.createSymbolicLink(folder.resolve("repo/link.md"), Path.of("docs/a.md"));
    Path here = folder.resolve(workingFolder);

    assertThat(
            new RepositoryPaths(here, workspace)
                .nameOf(new DocumentSource(name, here.resolve(name), true)))
        .isEqualTo(expected);
  }

  @Test
  void keepsTheNameOfStandardInput() {
    assertThat(new RepositoryPaths(folder, null).nameOf(DocumentSource.STANDARD_INPUT))
        .isEqualTo("<stdin>");
  }
}

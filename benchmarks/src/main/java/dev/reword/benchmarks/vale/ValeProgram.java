package dev.reword.benchmarks.vale;

import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.sites.ExternalPrograms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Vale itself, as conda-forge builds it. */
final class ValeProgram {
  private static final String VERSION = "3.13.1";

  private final Path home;

  private ValeProgram(Path home) {
    this.home = home;
  }

  static ValeProgram installIn(Path cache) throws IOException, InterruptedException {
    // Vale has these two convert reStructuredText and AsciiDoc.
    Peers.installFromDebian("python3-docutils", "asciidoctor");
    Path home = cache.resolve("vale-" + VERSION);
    if (!Files.exists(home.resolve("bin/vale"))) {
      ExternalPrograms.run(
          cache,
          "micromamba",
          "create",
          "--yes",
          "--prefix=" + home,
          "--channel=conda-forge",
          "vale=" + VERSION);
    }
    return new ValeProgram(home);
  }

  List<String> command(List<String> paths) {
    String program = home.resolve("bin/vale").toString();
    return Stream.concat(
            Stream.of(program, "--no-global", "--no-exit", "--output=JSON"), paths.stream())
        .toList();
  }

  /** The findings in the whole project. They are kept, because some styles take minutes. */
  List<Alert> check(ValeProject project) throws IOException, InterruptedException {
    Path kept = home.resolve("alerts-" + project.checksum() + ".json");
    if (!Files.exists(kept)) {
      Path draft = Files.createTempFile(home, "alerts", ".tmp");
      Files.writeString(draft, run(project.folder(), List.of(ValeProject.PAGES)));
      Files.move(draft, kept, StandardCopyOption.ATOMIC_MOVE);
    }
    return Alert.ofVale(Files.readString(kept));
  }

  /** The findings in some pages of a project. */
  List<Alert> check(Path folder, List<String> pages) throws IOException, InterruptedException {
    return pages.isEmpty() ? List.of() : Alert.ofVale(run(folder, pages));
  }

  private String run(Path folder, List<String> paths) throws IOException, InterruptedException {
    return ExternalPrograms.run(folder, command(paths).toArray(String[]::new));
  }
}

package dev.reword.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.cli.Workspace;
import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The archive that the build has made, unpacked as a user would. */
record Installation(Path home, Path cache) {
  static final String NAME = "reword-" + System.getProperty("reword.version");

  static Installation in(Path folder) throws IOException, InterruptedException {
    Path archive = Path.of("target", NAME + ".tar.gz").toAbsolutePath();
    Path place = Files.createDirectories(folder.resolve("my programs"));
    CommandResult unpacked = new Workspace(place).shell("tar", "tar xzf '" + archive + "'");
    assertThat(unpacked.status()).as(unpacked.err()).isZero();
    return new Installation(place.resolve(NAME), folder.resolve("cache"));
  }

  /** Runs a shell command with the launcher on the path. */
  CommandResult run(Workspace where, String command) throws IOException, InterruptedException {
    return where.shell(
        "sh",
        "export PATH='%s':\"$PATH\" REWORD_CACHE='%s'; %s"
            .formatted(home.resolve("bin"), cache, command));
  }
}

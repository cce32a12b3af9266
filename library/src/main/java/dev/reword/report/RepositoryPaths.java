package dev.reword.report;

import dev.reword.git.GitRepository;
import dev.reword.io.InputFiles;
import dev.reword.project.DocumentSource;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names documents as GitHub looks them up: from the root of the repository. For one thread. */
public final class RepositoryPaths {
  private final Path workingFolder;

  /** The first of these that holds a file is its root. */
  private final List<Path> roots = new ArrayList<>();

  private final Map<Path, String> names = new HashMap<>();

  /** The {@code workspace} is the value of {@code GITHUB_WORKSPACE}, if that is set. */
  public RepositoryPaths(Path workingFolder, @Nullable String workspace) {
    this.workingFolder = InputFiles.realPath(workingFolder);
    if (workspace != null && !workspace.isEmpty()) {
      roots.add(InputFiles.realPath(InputFiles.resolve(workingFolder, workspace)));
    }
    Path repository = GitRepository.topOf(this.workingFolder);
    if (repository != null) {
      roots.add(repository);
    }
  }

  String nameOf(DocumentSource source) {
    return source.path() == null
        ? source.name()
        : names.computeIfAbsent(
            source.file(), file -> pathOf(file).toString().replace(File.separatorChar, '/'));
  }

  private Path pathOf(Path file) {
    // The lines of a finding are those of the file itself, not of a link to it.
    Path real = InputFiles.realPath(file);
    for (Path root : roots) {
      if (real.startsWith(root)) {
        return root.relativize(real);
      }
    }
    Path repository = GitRepository.topOf(real);
    if (repository != null) {
      return repository.relativize(real);
    }
    return real.startsWith(workingFolder) ? workingFolder.relativize(real) : real;
  }
}

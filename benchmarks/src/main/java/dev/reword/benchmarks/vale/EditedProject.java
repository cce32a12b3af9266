package dev.reword.benchmarks.vale;

import dev.reword.benchmarks.sites.ExternalPrograms;
import dev.reword.benchmarks.sites.MarkupFaults;
import dev.reword.benchmarks.sites.ProjectCache;
import dev.reword.benchmarks.vale.PageSet.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A copy of a Vale project in which Reword has written its edits. */
final class EditedProject {
  private final Path original;
  private final Path folder;
  private final List<Page> changed = new ArrayList<>();

  EditedProject(ValeProject project, Path folder) throws IOException {
    this.original = project.folder();
    this.folder = folder;
    for (Page page : project.pages()) {
      if (Files.mismatch(original.resolve(page.path()), folder.resolve(page.path())) >= 0) {
        changed.add(page);
      }
    }
  }

  /** Vale's findings now. Only the changed pages are checked again. */
  List<Alert> alerts(ValeProgram vale, List<Alert> before)
      throws IOException, InterruptedException {
    List<String> paths = changed.stream().map(Page::path).toList();
    List<Alert> alerts = new ArrayList<>(vale.check(folder, paths));
    before.stream().filter(alert -> !paths.contains(alert.file())).forEach(alerts::add);
    return alerts;
  }

  /** The first changed word of each page that has one. */
  List<String> changedWords() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Page page : changed) {
      ChangedWords.firstBetween(
              Files.readString(original.resolve(page.path())),
              Files.readString(folder.resolve(page.path())))
          .ifPresent(fault -> faults.add(page.path() + ": " + fault));
    }
    return faults;
  }

  /** Puts the changed pages back into their real projects, and has those rendered in a folder. */
  List<String> markupFaults(ProjectCache cache, Path rendered)
      throws IOException, InterruptedException {
    Map<String, Map<Path, Path>> byProject = new TreeMap<>();
    for (Page page : changed) {
      byProject
          .computeIfAbsent(page.project(), name -> new TreeMap<>())
          .put(page.original(), folder.resolve(page.path()));
    }
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, Map<Path, Path>> project : byProject.entrySet()) {
      String name = project.getKey();
      MarkupFaults.after(project.getValue(), name, cache, rendered.resolve(name))
          .forEach(fault -> faults.add(name + "/" + fault));
    }
    return faults;
  }

  /** A diff of all files, without context. */
  String changedLines() throws IOException, InterruptedException {
    List<String> diff = List.of("diff", "-rN", "-U0", folder.relativize(original).toString(), ".");
    return ExternalPrograms.attempt(folder, diff).output();
  }
}

package dev.reword.project;

import dev.reword.core.document.ExtraText;
import dev.reword.core.engine.Engine;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.reading.CoveredDocuments;
import dev.reword.formats.reading.UnrunRule;
import dev.reword.grammar.engine.Engines;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.io.InputFiles;
import dev.reword.loading.RuleSources;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rules that have been loaded, and the project file that names them, if one does. Immutable. */
public final class ProjectRules {
  private final RuleSet all;
  private final RuleSet inForce;
  private final MatchSyntax language;
  private final Set<String> filesRead;
  private final List<CoveredDocuments> declared;
  private final List<UnrunRule> unrun;
  private final DocumentTypes types;
  private final @Nullable ProjectFile projectFile;

  /**
   * Takes all that has been added to the sources, for a page address.
   *
   * @throws RewordFault if there is a setting that none of the rules knows
   */
  public ProjectRules(RuleSources sources, String url, @Nullable ProjectFile projectFile) {
    this(sources.finish(), sources, url, projectFile);
  }

  private ProjectRules(
      RuleSet all, RuleSources sources, String url, @Nullable ProjectFile projectFile) {
    this.all = all;
    this.inForce = all.at(url);
    this.language = sources.language();
    this.filesRead = Set.copyOf(sources.filesRead());
    this.declared = sources.notes().documents();
    this.unrun = sources.notes().unrun();
    this.types = new DocumentTypes(declared);
    this.projectFile = projectFile;
  }

  /** For work that has no rules. */
  public static ProjectRules none() {
    return none(
        new RuleSources(null, Map.of(), "", ReplacyExtensions.NONE, warning -> {}), Set.of());
  }

  static ProjectRules none(RuleSources unused, Set<ExtraText> extraText) {
    return new ProjectRules(new RuleSet(List.of(), extraText), unused, "", null);
  }

  /** The rules that are on at the page address. */
  public RuleSet inForce() {
    return inForce;
  }

  /** The rules that are left to the tool for which they were written. */
  public List<UnrunRule> unrun() {
    return unrun;
  }

  public DocumentTypes types() {
    return types;
  }

  /** Match syntax with the custom tags of these rules. */
  public MatchSyntax language() {
    return language;
  }

  /** Compiles the rules in force. That is costly, so the caller keeps the engine. */
  public Engine compile() {
    return Engines.compile(inForce);
  }

  /**
   * Whether a file that is open in an editor is one that a walk would take. The editor tells its
   * type, so it need not have a known extension. The message of a commit counts too.
   */
  public boolean covers(Path document) {
    ProjectFile project =
        projectFile != null && document.startsWith(projectFile.folder()) ? projectFile : null;
    Predicate<Path> wanted = file -> project == null || project.wants(file, true);
    if (String.valueOf(document.getFileName()).matches("[A-Z]+_(?:EDIT)?MSG")) {
      return wanted.test(document);
    }
    Path top = project == null ? DocumentChoice.topFor(document) : project.folder();
    return new DocumentChoice(top, project, this::wereReadFrom, wanted).holds(document);
  }

  /** Whether the project lists a file even if its type is unknown. */
  public boolean listsWhateverType(Path file) {
    return projectFile != null
        && file.startsWith(projectFile.folder())
        && projectFile.wants(file, false);
  }

  /** Whether a walk of a folder takes a file. The paths are absolute and normalised. */
  public boolean chooses(Path folder, Path file) {
    DocumentChoice choice =
        projectFile != null && areOfProjectIn(folder)
            ? DocumentChoice.ofProject(projectFile, this::wereReadFrom)
            : DocumentChoice.inFolder(folder, projectFile, this::wereReadFrom);
    return Files.isRegularFile(file) && choice.holds(file);
  }

  /** Whether they come from a project file that lies right in this folder. */
  public boolean areOfProjectIn(Path folder) {
    return projectFile != null && projectFile.folder().equals(folder);
  }

  /** The rules for every page address. */
  RuleSet all() {
    return all;
  }

  @Nullable ProjectFile projectFile() {
    return projectFile;
  }

  /** A rule file is no document, even where it is a text file among the documents. */
  boolean wereReadFrom(Path file) {
    String real = InputFiles.realPath(file).toString();
    return filesRead.contains(real)
        || declared.stream()
            .anyMatch(each -> each.isRuleMaterial().test(real.replace(File.separatorChar, '/')));
  }
}

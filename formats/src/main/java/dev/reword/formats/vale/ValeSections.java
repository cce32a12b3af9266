package dev.reword.formats.vale;

import static java.util.Objects.requireNonNull;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.rule.Exclusions;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The sections of a project file: which rules are on for which files, and at what level. */
final class ValeSections {
  static final String STYLES = "BasedOnStyles";
  static final List<String> IGNORES = List.of("TokenIgnores", "BlockIgnores", "IgnorePatterns");
  private static final List<String> OFF = List.of("no", "off", "false");
  private static final String GLOBAL = "*";

  /** One section. Those with the same heading are one. */
  private static final class Section {
    final Predicate<String> paths;
    final Map<String, Boolean> switches = new HashMap<>();

    /** Null if it has no such key, which is not the same as naming no style. */
    @Nullable Set<String> styles;

    Section(Predicate<String> paths) {
      this.paths = paths;
    }
  }

  private final String folder;
  private final Map<String, String> types;
  private final Platform platform;
  private final Map<String, Section> sections = new LinkedHashMap<>();
  private final Map<String, IniReader.Entry> styles = new LinkedHashMap<>();
  private final Map<String, IniReader.Entry> switchedOn = new LinkedHashMap<>();
  private final Map<String, String> levels = new HashMap<>();
  private final List<Exclusions.SourcePattern> ignores = new ArrayList<>();

  /** The folder is that of the project file, and ends in a slash. */
  ValeSections(String folder, Map<String, String> types, Platform platform) {
    this.folder = folder;
    this.types = types;
    this.platform = platform;
    // It comes first wherever it stands, so that all others win over it.
    sections.put(GLOBAL, new Section(path -> true));
  }

  void add(IniReader.Entry entry) {
    Section section =
        sections.computeIfAbsent(
            entry.section(),
            glob -> new Section(SectionGlob.compile(glob, entry.place(), platform)));
    if (entry.key().equals(STYLES)) {
      section.styles = section.styles == null ? new HashSet<>() : section.styles;
      section.styles.addAll(entry.items());
      entry.items().forEach(style -> styles.putIfAbsent(style, entry));
    } else if (IGNORES.contains(entry.key())) {
      entry.items().forEach(pattern -> addIgnore(pattern, section, entry.place()));
    } else if (entry.key().contains(".") && !section.switches.containsKey(entry.key())) {
      addSwitch(entry, section);
    }
  }

  /** The styles that some section is based on, each with the first entry that names it. */
  Map<String, IniReader.Entry> styles() {
    return styles;
  }

  /** The same for the rules that some section switches on by their id. */
  Map<String, IniReader.Entry> switchedOn() {
    return switchedOn;
  }

  /** As in Vale, the last level that is given holds for all files. Null if none is. */
  @Nullable String levelOf(String id) {
    return levels.get(id);
  }

  List<Exclusions.SourcePattern> ignores() {
    return ignores;
  }

  /** Whether there can be a file for which the rule is on. */
  boolean mayRun(String id) {
    return switchedOn.containsKey(id)
        || (!isOffIn(requireNonNull(sections.get(GLOBAL)), id)
            && sections.values().stream()
                .anyMatch(section -> isBasedOn(section, styleOf(id)) && !isOffIn(section, id)));
  }

  /** A switch for the rule wins over the styles, and a later section over an earlier one. */
  boolean runs(String id, String file) {
    Boolean switched = null;
    boolean isInStyles = false;
    for (Section section : sectionsFor(file)) {
      switched = section.switches.getOrDefault(id, switched);
      isInStyles = section.styles == null ? isInStyles : isBasedOn(section, styleOf(id));
    }
    return switched != null ? switched : isInStyles;
  }

  /** Whether any style or rule is on for a file. */
  boolean cover(String file) {
    boolean hasStyles = false;
    for (Section section : sectionsFor(file)) {
      hasStyles = section.styles == null ? hasStyles : !section.styles.isEmpty();
    }
    return hasStyles || switchedOn.keySet().stream().anyMatch(id -> runs(id, file));
  }

  static String styleOf(String id) {
    return id.substring(0, id.indexOf('.'));
  }

  private void addSwitch(IniReader.Entry entry, Section section) {
    boolean isLevel = ValeLevels.NAMES.containsKey(entry.value());
    if (!isLevel && !OFF.contains(Text.lower(entry.value())) && !entry.value().equals("YES")) {
      throw entry.fault(
          entry.key()
              + " must be YES, NO, suggestion, warning or error, not \""
              + entry.value()
              + "\"");
    }
    boolean isOn = isLevel || entry.value().equals("YES");
    section.switches.put(entry.key(), isOn);
    if (isOn) {
      switchedOn.putIfAbsent(entry.key(), entry);
    }
    if (isLevel) {
      levels.put(entry.key(), entry.value());
    }
  }

  private void addIgnore(String pattern, Section section, FilePosition place) {
    Regex regex = new ValePatterns(platform, false, false).compile(pattern, place);
    ignores.add(
        new Exclusions.SourcePattern(
            regex,
            file -> section.paths.test(pathOf(file)) || section.paths.test(mapped(pathOf(file))),
            place));
  }

  private List<Section> sectionsFor(String file) {
    String path = pathOf(file);
    return sections.values().stream().filter(section -> section.paths.test(path)).toList();
  }

  private String pathOf(String file) {
    return file.startsWith(folder) ? file.substring(folder.length()) : file;
  }

  /** A file is spared what the sections of the type that it is read as ignore. */
  private String mapped(String path) {
    int dot = path.lastIndexOf('.') + 1;
    return path.substring(0, dot) + types.getOrDefault(path.substring(dot), path.substring(dot));
  }

  private static boolean isBasedOn(Section section, String style) {
    return section.styles != null && section.styles.contains(style);
  }

  private static boolean isOffIn(Section section, String id) {
    return !section.switches.getOrDefault(id, true);
  }
}

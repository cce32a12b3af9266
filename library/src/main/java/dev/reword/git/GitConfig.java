package dev.reword.git;

import static java.util.Objects.requireNonNullElse;

import dev.reword.core.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings of the system, the user and a repository, as far as they decide what git ignores.
 */
final class GitConfig {
  private static final int DEEPEST_INCLUDE = 10;
  private static final int SHA_1 = 20;
  private static final int SHA_256 = 32;
  private static final Pattern LINE =
      Pattern.compile(
          "\\s*+(?:\\[\\s*+(?<section>[\\w.-]++)\\s*+(?:\"(?<subsection>.*)\")?]\\s*+)?(?:(?<key>[A-Za-z][\\w-]*+)\\s*+(?:=(?<value>.*+))?)?.*+");

  private final Map<String, String> values = new HashMap<>();
  private final Path gitFolder;
  private final String home;
  private final String configHome;

  GitConfig(Path gitFolder, Path commonFolder, UnaryOperator<@Nullable String> environment) {
    this.gitFolder = gitFolder;
    home = requireNonNullElse(environment.apply("HOME"), System.getProperty("user.home"));
    String xdg = environment.apply("XDG_CONFIG_HOME");
    configHome = xdg == null || xdg.isEmpty() ? home + "/.config" : xdg;
    List<String> files = new ArrayList<>();
    if (!isTrue(environment.apply("GIT_CONFIG_NOSYSTEM"))) {
      files.add(requireNonNullElse(environment.apply("GIT_CONFIG_SYSTEM"), "/etc/gitconfig"));
    }
    String global = environment.apply("GIT_CONFIG_GLOBAL");
    files.addAll(
        global != null
            ? List.of(global)
            : List.of(configHome + "/git/config", home + "/.gitconfig"));
    files.forEach(name -> read(GitRepository.resolve(gitFolder, name), 0));
    read(commonFolder.resolve("config"), 0);
    read(gitFolder.resolve("config.worktree"), 0);
  }

  String excludesFile() {
    return expanded(values.getOrDefault("core.excludesfile", configHome + "/git/ignore"));
  }

  boolean ignoresCase() {
    return isTrue(values.get("core.ignorecase"));
  }

  /** How many bytes the name of an object has. */
  int hashLength() {
    return "sha256".equals(values.get("extensions.objectformat")) ? SHA_256 : SHA_1;
  }

  private void read(Path file, int depth) {
    String text = GitRepository.textOf(file);
    String section = "";
    String subsection = "";
    for (String line :
        text.substring(Text.byteOrderMarkLength(text))
            .replaceAll("\\\\\\r?\\n", "")
            .lines()
            .toList()) {
      Matcher parts = LINE.matcher(line);
      if (!parts.matches()) {
        continue;
      }
      if (parts.group("section") != null) {
        section = Text.lower(parts.group("section"));
        subsection = requireNonNullElse(parts.group("subsection"), "");
      }
      String key = section + "." + Text.lower(requireNonNullElse(parts.group("key"), ""));
      String value = unquoted(requireNonNullElse(parts.group("value"), "true"));
      boolean includes =
          key.equals("include.path") || (key.equals("includeif.path") && holds(subsection, file));
      if (includes && depth < DEEPEST_INCLUDE) {
        read(GitRepository.resolve(file.resolveSibling(""), expanded(value)), depth + 1);
      } else if (subsection.isEmpty()) {
        values.put(key, value);
      }
    }
  }

  /** Of the conditions of an include, only those on the repository's folder are known. */
  private boolean holds(String condition, Path file) {
    boolean ignoresCase = condition.startsWith("gitdir/i:");
    if (!ignoresCase && !condition.startsWith("gitdir:")) {
      return false;
    }
    String pattern = expanded(condition.substring(condition.indexOf(':') + 1));
    pattern = pattern.startsWith("./") ? file.getParent() + pattern.substring(1) : pattern;
    Glob glob =
        Glob.ofGit(
            (pattern.startsWith("/") ? "" : "**/") + pattern + (pattern.endsWith("/") ? "**" : ""));
    List<String> names = new ArrayList<>();
    gitFolder.normalize().forEach(name -> names.add(name.toString()));
    return glob.fits(names, true, ignoresCase);
  }

  private String expanded(String path) {
    return path.startsWith("~/") ? home + path.substring(1) : path;
  }

  private static String unquoted(String written) {
    StringBuilder value = new StringBuilder();
    boolean inQuotes = false;
    for (int at = 0;
        at < written.length() && (inQuotes || "#;".indexOf(written.charAt(at)) < 0);
        at++) {
      char c = written.charAt(at);
      if (c == '"') {
        inQuotes = !inQuotes;
      } else {
        value.append(c == '\\' && at + 1 < written.length() ? written.charAt(++at) : c);
      }
    }
    return value.toString().strip();
  }

  private static boolean isTrue(@Nullable String value) {
    return value != null && List.of("true", "yes", "on", "1").contains(Text.lower(value));
  }
}

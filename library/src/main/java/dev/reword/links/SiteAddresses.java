package dev.reword.links;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.io.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** The web addresses under which some folders are published, as far as their own files say. */
public record SiteAddresses(Set<String> prefixes) {
  private static final int LIMIT_IN_MEGABYTES = 1;

  /** The configuration files of site builders. GitHub Pages has only the host in {@code CNAME}. */
  private static final Set<String> FILES =
      Text.wordSet(
          "mkdocs.yml mkdocs.yaml hugo.toml hugo.yaml config.toml config.yaml _config.yml conf.py"
              + " docusaurus.config.js docusaurus.config.ts _quarto.yml antora-playbook.yml"
              + " package.json CNAME");

  private static final Pattern SETTING =
      Pattern.compile(
          "(?im)^ {0,2}\"?(?:site[-_]url|repo[-_]url|(?:html_)?baseurl|url|homepage)\"? *[:=] *"
              + "['\"]?https?://([^\\s'\"#,]+)");

  /** Looks into each folder, and into the one above it, where the builder's files usually lie. */
  public static SiteAddresses of(Collection<Path> folders) {
    Set<String> prefixes = new HashSet<>();
    for (Path folder : folders) {
      for (String name : FILES) {
        addFrom(folder.resolve(name), prefixes);
        addFrom(folder.resolveSibling(name), prefixes);
      }
    }
    return new SiteAddresses(prefixes);
  }

  private static void addFrom(Path file, Set<String> prefixes) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try {
      String text = new String(InputFiles.read(file, LIMIT_IN_MEGABYTES), UTF_8);
      if (file.endsWith("CNAME")) {
        prefixes.add(normalised(text.strip()));
      } else {
        SETTING.matcher(text).results().forEach(found -> prefixes.add(normalised(found.group(1))));
      }
    } catch (RewordFault unreadable) {
      // The site's address is then unknown, as it is without such a file.
    }
  }

  /** Whether an address with a host lies within one of the sites. */
  boolean hold(String address) {
    String rest = normalised(address.substring(address.indexOf("//") + 2));
    return prefixes.stream().anyMatch(rest::startsWith);
  }

  private static String normalised(String hostAndPath) {
    String lower = Text.lower(hostAndPath.endsWith("/") ? hostAndPath : hostAndPath + "/");
    return lower.startsWith("www.") ? lower.substring("www.".length()) : lower;
  }
}

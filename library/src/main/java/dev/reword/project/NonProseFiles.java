package dev.reword.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.text.Text;
import dev.reword.documents.encoding.PgpArmour;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/** The files that have a document's extension, but are not the user's prose to rewrite. */
final class NonProseFiles {
  /** PGP armour is looked for in so many bytes of a file. */
  private static final int ARMOUR_HEAD = 1 << 16;

  private static final Pattern READ_BY_PROGRAMS =
      Pattern.compile(
          """
          (?ix) (?: (?:.*[._-])? (?:requirements?|constraints|reqs) (?:[._-].*)? | (?:requirements|constraints).*
          | cmakelists | cmakecache | compile_flags | conanfile | conaninfo | meson[._]options | vcpkg.* | install_manifest
          | robots | humans | security | (?:app-)?ads | llms(?:-full)? | sitemap | cors | _?redirects
          | runtime | apt | packages | pip-(?:log|freeze|selfcheck) | environment | spec-file | versions? | manifest
          | entry_points | top_level | dependency_links | namespace_packages | requires | sources | installed-files
          | (?:md5|sha\\d*|check)sums? | .*\\.(?:sha\\d*|md5) | proguard.* | .*baseline | publicapi\\..* | analyzerreleases\\..*
          | (?:spelling[_-]?)?word[_-]?list | known[_-]words | stop[_-]?words | accept | reject | dictionary | vocab | merges
          ) \\.txt
          """);

  private static final Pattern LICENCE =
      Pattern.compile(
          """
          (?x) (?: (?i: (?:(?:mit|bsd|apache|l?gpl|third[._-]?party|3rd[._-]?party)[._-]?)? (?:(?:un)?licen[cs]es?|copying|copyright)
                        (?:[._-](?:mit|bsd|apache|[al]?gpl|mpl|cc|isc|ofl|lesser|lib|docs?|code|\\d).*)? )
          | (?i: third[._-]?party[._-]?notices? | [al]?gpl(?:[._-]?v?[\\d.]+)? | ofl | eula )
          | (?:.*[._-])? (?:LICEN[CS]E|COPYING) (?:[._-].*)? | NOTICES? | PATENTS
          ) \\.\\w+
          """);

  private static final Set<String> FOLDERS = Text.wordSet("requirements constraints CMakeFiles");

  private NonProseFiles() {}

  /** Whether a file is, by its name, a licence or a list that a program reads. */
  static boolean isWellKnown(Path file) {
    String name = String.valueOf(file.getFileName());
    String folder = file.getParent() == null ? "" : String.valueOf(file.getParent().getFileName());
    if (LICENCE.matcher(name).matches() || folder.equals("LICENSES")) {
      return true;
    }
    return Text.lower(name).endsWith(".txt")
        && (READ_BY_PROGRAMS.matcher(name).matches()
            || FOLDERS.contains(folder)
            || folder.endsWith(".egg-info")
            || folder.endsWith(".dist-info")
            || Text.lower(folder).equals("licenses"));
  }

  static boolean isPgpArmour(Path file) {
    if (!Text.lower(file.toString()).endsWith(".asc") || !Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return PgpArmour.isIn(new String(in.readNBytes(ARMOUR_HEAD), UTF_8));
    } catch (IOException e) {
      // It is then taken for a document, whose reading reports the cause.
      return false;
    }
  }
}

package dev.reword.links;

import dev.reword.core.anchor.PlacedLink;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.inline.PrefixSearch;
import dev.reword.io.InputFiles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one document says about others.
 *
 * @param file its real path
 * @param includedFiles the names of the files that it takes in, in lower case and without folders
 */
public record LinkingPage(Path file, List<PlacedLink> links, Set<String> includedFiles) {
  private static final int LIMIT_IN_MEGABYTES = 256;

  /** Each alternative opens an include, and ends where the path starts. */
  private static final Pattern INCLUDE =
      Pattern.compile(
          "(?:8<-++ ++|include:: *+|\\{include\\} ++|@include: *+|!\\[\\[|\\bfrom (?=\\S{1,300}\\.mdx?['\"])"
              + "|\\{[%{][-<% ]*+include[-\\w]*+ ++(?:file=)?)"
              + "['\"]?((?:(?!-->)[^\\s'\"\\[\\]{}#|>%:]){1,200}+)");

  private static final List<String> INCLUDE_PREFIXES =
      List.of("8<-", "include::", "{include}", "@include:", "![[", "from ", "{%", "{{");

  /** The block form of a MkDocs snippet has a path on each line. */
  private static final Pattern SNIPPETS = Pattern.compile("8<-++\\R([^<]{1,4000}+)<-");

  /** Whether documents of a type may hold links to headings. Null is an unknown type. */
  public static boolean mayLink(@Nullable DocumentFormat format) {
    return format != null && format != DocumentFormat.TEXT && !format.isArchive();
  }

  /**
   * Reads a file in one go. Reword replaces files by renaming, so that is wholly old or wholly new.
   *
   * @param charset null to detect it
   * @throws RewordFault with the cause, if it cannot be read
   */
  public static LinkingPage read(
      Path file, String name, DocumentFormat format, @Nullable Charset charset, LinkCache cache) {
    byte[] bytes = InputFiles.read(file, LIMIT_IN_MEGABYTES);
    String text = format.decode(bytes, charset).text();
    return of(InputFiles.realPath(file), name, text, format, cache);
  }

  public static LinkingPage of(
      Path file, String name, String text, DocumentFormat format, LinkCache cache) {
    String source = text.substring(Text.byteOrderMarkLength(text));
    return new LinkingPage(
        file,
        cache.linksIn(source, format.reader(), name),
        format == DocumentFormat.HTML ? Set.of() : includesOf(source));
  }

  private static Set<String> includesOf(String source) {
    List<String> paths = new ArrayList<>();
    if (Stream.of("8<-", "include", "![[", "import ").anyMatch(source::contains)) {
      PrefixSearch.findAll(INCLUDE, INCLUDE_PREFIXES, source)
          .forEach(found -> paths.add(found.group(1)));
      PrefixSearch.findAll(SNIPPETS, List.of("8<-"), source)
          .forEach(found -> found.group(1).lines().forEach(paths::add));
    }
    return paths.stream().map(path -> PageNames.lastStep(path.strip())).collect(Collectors.toSet());
  }
}

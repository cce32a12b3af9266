package dev.reword.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reword.benchmarks.measure.Peers;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.PatternSearch;
import dev.reword.core.pattern.PatternFault;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.RegexSyntaxException;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.documents.xml.XmlScanner;
import dev.reword.formats.tree.NodeValues;
import dev.reword.formats.tree.TreeReader;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.loading.Engines;
import dev.reword.loading.RuleSources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Feeds the project's own parsers what Jazzer makes up. Anything but a fault with a message is a
 * bug.
 */
public final class Fuzzing {
  private static final Engine ENGINE = engine();
  private static final List<DocumentFormat> MARKUP_TYPES =
      List.of(
          DocumentFormat.MARKDOWN, DocumentFormat.MDX, DocumentFormat.RST, DocumentFormat.ASCIIDOC);
  private static final String SLIDE =
      """
      <p:sld xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main" \
      xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">\
      <a:p><a:r><a:t>a INPUT b</a:t></a:r></a:p></p:sld>\
      """;
  private static final String ODT_CONTENT =
      """
      <office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" \
      xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><office:body><office:text>\
      <text:p>a INPUT b</text:p></office:text></office:body></office:document-content>\
      """;

  private Fuzzing() {}

  static void run(String seconds) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Peers.ROOT.resolve("benchmarks/target/fuzzing"));
    new ProcessBuilder(
            "java",
            "-cp",
            System.getProperty("java.class.path"),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + Fuzzing.class.getName(),
            "--instrumentation_includes=dev.reword.**",
            "--keep_going=20",
            "-max_len=300",
            "-max_total_time=" + seconds)
        .directory(folder.toFile())
        .inheritIO()
        .start()
        .waitFor();
  }

  /** The first byte chooses the parser. A NUL divides a pattern from the text to try it on. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length < 2) {
      return;
    }
    String input = new String(data, 1, data.length - 1, UTF_8);
    String pattern = input.substring(0, Math.max(0, input.indexOf(0)));
    try {
      switch (data[0] & 7) {
        case 0 -> NodeValues.of(TreeReader.readJson("fuzz", input));
        case 1 ->
            Regex.compile(pattern, flagsOf(data[0] >> 3), JvmPlatform.INSTANCE)
                .find(input, 0, Regex.Acceptor.ANY, new StepBudget(10_000));
        case 2 ->
            new PatternSearch(MatchSyntax.STANDARD.compile(pattern.replace("#", "")))
                .find(input, DocumentReader.TEXT);
        case 3 -> rewrite(input, MARKUP_TYPES.get(data[0] >> 3 & 3), (data[0] & 32) != 0);
        case 4 -> ENGINE.check("a " + input + " b", DocumentFormat.HTML.reader(), 0);
        case 5 -> XmlScanner.attributesOf("a", input);
        case 6 -> rewriteOfficeFile(input, (data[0] & 8) != 0, (data[0] & 16) != 0);
        default -> ENGINE.apply(input, DocumentReader.TEXT, 0);
      }
    } catch (RewordFault | PatternFault | RegexSyntaxException | RegexLimitException refused) {
      requireNonNull(refused.getMessage());
    }
  }

  private static void rewrite(String input, DocumentFormat type, boolean withExtraText) {
    DocumentReader reader =
        type.reader().including(withExtraText ? Set.of(ExtraText.values()) : Set.of());
    reader.sectionLinks(input);
    // Front matter and titles start a source, and inline markup stands inside a match.
    ENGINE.apply(input, reader, 0);
    ENGINE.apply("a " + input + " b", reader, 0);
  }

  /** The input is the XML in a paragraph: a fuzzer would hardly make up a valid archive. */
  private static void rewriteOfficeFile(String input, boolean isOdt, boolean tracksChanges)
      throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry(isOdt ? "content.xml" : "ppt/slides/slide1.xml"));
      zip.write((isOdt ? ODT_CONTENT : SLIDE).replace("INPUT", input).getBytes(UTF_8));
    }
    byte[] bytes = archive.toByteArray();
    DocumentFormat type = isOdt ? DocumentFormat.ODT : DocumentFormat.PPTX;
    DocumentFile file = type.open(bytes, type.encodingOf(bytes, null), tracksChanges);
    file.rewrite(
        part ->
            file.admit(part, ENGINE.rewrite(part.text(), part.reader(), 0).edits(), warning -> {}),
        OutputStream.nullOutputStream());
  }

  private static Set<RegexFlag> flagsOf(int bits) {
    List<RegexFlag> flags =
        List.of(
            RegexFlag.IGNORE_CASE,
            RegexFlag.UNICODE,
            RegexFlag.PROSE,
            RegexFlag.GO_EXTRAS,
            RegexFlag.PYTHON);
    return IntStream.range(0, flags.size())
        .filter(bit -> (bits >> bit & 1) == 1)
        .mapToObj(flags::get)
        .collect(Collectors.toSet());
  }

  /** Two passes that delete, insert and match across markup, so that every offset map is used. */
  private static Engine engine() {
    RuleSources sources =
        new RuleSources(null, Map.of(), "", ReplacyExtensions.NONE, warning -> {});
    sources.addText(
        "a.yml",
        "rules: [{find: a b, replace: 'e <*'}, {find: c, replace: ''}, {regex: 'é+\\s?', replace: $&$&}]");
    sources.addText("b.json", "{'/e|^/': '_', '/ +/': ''}");
    return Engines.compile(sources.finish());
  }
}

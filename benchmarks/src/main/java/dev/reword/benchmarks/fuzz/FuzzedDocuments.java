package dev.reword.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.engine.Engine;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.grammar.engine.Engines;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.loading.RuleSources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Checks and rewrites made-up documents. */
final class FuzzedDocuments {
  private static final Engine ENGINE = engine();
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
  private static final String DOCX_BODY =
      """
      <w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">\
      <w:body><w:p><w:r><w:t>a INPUT b</w:t></w:r></w:p></w:body></w:document>\
      """;
  private static final Map<String, String> BOOK =
      Map.of(
          "mimetype",
          "application/epub+zip",
          "META-INF/container.xml",
          """
          <container xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles>\
          <rootfile full-path="a.opf"/></rootfiles></container>\
          """,
          "a.opf",
          """
          <package xmlns="http://www.idpf.org/2007/opf"><manifest>\
          <item id="a" href="a.xhtml" media-type="application/xhtml+xml"/></manifest>\
          <spine><itemref idref="a"/></spine></package>\
          """,
          "a.xhtml",
          "<html xmlns='http://www.w3.org/1999/xhtml'><body><p>a INPUT b</p></body></html>");

  private FuzzedDocuments() {}

  /** The input's length decides whether extra text is read. */
  static void rewriteText(DocumentFormat type, String input) {
    DocumentReader reader =
        type.reader().including(input.length() % 2 == 0 ? Set.of(ExtraText.values()) : Set.of());
    reader.sectionLinks(input);
    // Front matter and titles start a source, and inline markup stands inside a match.
    ENGINE.apply(input, reader, 0);
    ENGINE.check("a " + input + " b", reader, 0);
  }

  /** The input is the XML in a paragraph: a fuzzer would hardly make up a valid archive. */
  static byte[] archive(DocumentFormat type, String input) throws IOException {
    Map<String, String> parts =
        switch (type) {
          case DOCX -> Map.of("word/document.xml", DOCX_BODY);
          case ODT -> Map.of("content.xml", ODT_CONTENT);
          case PPTX -> Map.of("ppt/slides/slide1.xml", SLIDE);
          default -> BOOK;
        };
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().replace("INPUT", input).getBytes(UTF_8));
      }
    }
    return archive.toByteArray();
  }

  static void rewriteArchive(DocumentFormat type, byte[] bytes) throws IOException {
    for (boolean tracksChanges : List.of(false, true)) {
      DocumentFile file = type.open(bytes, type.encodingOf(bytes, null), tracksChanges);
      file.rewrite(
          part ->
              file.admit(
                  part, ENGINE.rewrite(part.text(), part.reader(), 0).edits(), warning -> {}),
          OutputStream.nullOutputStream());
    }
  }

  /**
   * Two passes that delete, insert, read whole units and match across markup, so that every offset
   * map is used.
   */
  private static Engine engine() {
    RuleSources sources =
        new RuleSources(null, Map.of(), "", ReplacyExtensions.NONE, warning -> {});
    sources.addText(
        "a.yml",
        "rules: [{find: a b, replace: 'e <*'}, {find: c, replace: ''}, {regex: 'é+\\s?', replace: $&$&}]");
    sources.addText("b.json", "{'/e|^/': '_', '/ +/': ''}");
    sources.addText(
        "c.yml", "{extends: existence, message: m, scope: [text, link, raw], raw: 'b.'}");
    return Engines.compile(sources.finish());
  }
}

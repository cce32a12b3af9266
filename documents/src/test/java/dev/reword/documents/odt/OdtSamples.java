package dev.reword.documents.odt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.document.DocumentReader;
import dev.reword.testing.ZipFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Makes small OpenDocument texts, and reads them with the JDK's parser. */
final class OdtSamples {
  static final String MEDIA_TYPE = "application/vnd.oasis.opendocument.text";

  private static final String COMMON_STYLES =
      """
      <office:styles>
        <style:default-style style:family="paragraph"><style:text-properties fo:language="fr"/></style:default-style>
        <style:style style:name="Preformatted_20_Text" style:display-name="Preformatted Text" style:family="paragraph"/>
        <style:style style:name="Listing" style:family="paragraph" style:parent-style-name="Preformatted_20_Text"/>
        <style:style style:name="Example" style:family="paragraph"/>
        <style:style style:name="Circle" style:family="paragraph" style:parent-style-name="Circle"/>
        <style:style style:name="Source_Text" style:family="text"/>
        <style:style style:name="Typed" style:family="text"><style:text-properties style:font-name="Courier New1"/></style:style>
        <style:style style:name="Keyed" style:family="text"><style:text-properties fo:font-family="Consolas"/></style:style>
        <style:style style:name="Term" style:family="text" style:parent-style-name="Variable"/>
        <style:style style:name="German" style:family="text"><style:text-properties fo:language="de"/></style:style>
      </office:styles>
      """;
  private static final String AUTOMATIC_STYLES =
      """
      <office:automatic-styles>
        <style:style style:name="P1" style:family="paragraph" style:parent-style-name="Listing"/>
        <style:style style:name="P2" style:family="paragraph"><style:text-properties fo:language="fr"/></style:style>
        <style:style style:name="T1" style:family="text" style:parent-style-name="German"/>
      </office:automatic-styles>
      """;

  static final DocumentReader READER = new OdtPartReader(OdtStyles.common(styles("")), Set.of());

  private OdtSamples() {}

  static String content(String body) {
    return "<office:document-content>%s<office:body><office:text>%s</office:text></office:body></office:document-content>"
        .formatted(AUTOMATIC_STYLES, body);
  }

  static String styles(String header) {
    return "<office:document-styles>%s<style:master-page><style:header>%s</style:header></style:master-page></office:document-styles>"
        .formatted(COMMON_STYLES, header);
  }

  static byte[] odt(String body, String header, String... otherNamesAndTexts) throws IOException {
    Stream<String> usual =
        Stream.of(
            "mimetype", MEDIA_TYPE, "content.xml", content(body), "styles.xml", styles(header));
    return ZipFiles.of(Stream.concat(usual, Stream.of(otherNamesAndTexts)).toArray(String[]::new));
  }

  static Element parse(String xml) throws IOException {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))
          .getDocumentElement();
    } catch (SAXException | ParserConfigurationException e) {
      throw new AssertionError(xml, e);
    }
  }

  /** What the last paragraph shows, with a number sign for each field. */
  static String shownIn(String xml) throws IOException {
    NodeList paragraphs = parse("<root>" + xml + "</root>").getElementsByTagName("text:p");
    return shown(paragraphs.item(paragraphs.getLength() - 1));
  }

  static String shown(Node paragraph) {
    return characters(paragraph)
        .replaceAll("[ \t\n]+", " ")
        .replaceAll("^ ", "")
        .replace('␣', ' ')
        .replace('⇥', '\t')
        .replace('¶', '\n');
  }

  /** Whitespace that is kept has stand-ins here. */
  private static String characters(Node node) {
    if (!(node instanceof Element element)) {
      return node.getNodeValue();
    }
    StringBuilder inside = new StringBuilder();
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      inside.append(characters(child));
    }
    String count = element.getAttribute("text:c");
    return switch (element.getTagName()) {
      case "text:s" -> "␣".repeat(count.isEmpty() ? 1 : Integer.parseInt(count));
      case "text:tab" -> "⇥";
      case "text:line-break" -> "¶";
      case "text:date" -> "#";
      default -> inside.toString();
    };
  }
}

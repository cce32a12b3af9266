package dev.reword.documents.docx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.formats.TestRewriter;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundValuesTest {
  private static final TestRewriter RULE = TestRewriter.replacing("cat", "<owl's>");
  private static final String NEW_TEXT = "my &lt;owl's&gt;";
  private static final String ITEM = "customXml/item2.xml";
  private static final String STORE =
      "<pets xmlns='urn:p' xmlns:o='urn:o'><o:pet>my cat</o:pet><pet>%s</pet><pet name='%s'>%s</pet><pet>old</pet></pets>";
  private static final String OLD_STORE = STORE.formatted("my cat", "my cat", "my cat");

  private static String control(String id, String path, String properties) {
    return """
        <w:p><w:sdt><w:sdtPr><w:rPr><w:b/></w:rPr><w:alias w:val="Pet"/>%s<w:dataBinding w:storeItemID="%s" \
        w:prefixMappings="xmlns:p='urn:p' " w:xpath="%s"/></w:sdtPr><w:sdtContent>\
        <w:r><w:t>my c</w:t></w:r><w:r><w:t>at</w:t></w:r></w:sdtContent></w:sdt></w:p>"""
        .formatted(properties, id, path);
  }

  private static RewrittenDocx rewritten(String body, boolean tracksChanges) throws IOException {
    return RewrittenDocx.of(
        RULE,
        tracksChanges,
        body,
        "customXml/item1.xml",
        OLD_STORE,
        "docProps/core.xml",
        OLD_STORE,
        "docProps/app.xml",
        OLD_STORE,
        ITEM,
        OLD_STORE,
        "customXml/_rels/item2.xml.rels",
        "<Relationship Type='/customXmlProps' Target='itemProps7.xml'/>",
        "customXml/itemProps7.xml",
        "<ds:datastoreItem ds:itemID='{AB}'/>");
  }

  @ParameterizedTest
  @CsvSource({
    "{ab}, customXml/item2.xml",
    "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}, docProps/core.xml",
    "{6668398D-A668-4E3E-A5EB-62B293D839F1}, docProps/app.xml",
    "{unknown}, customXml/item1.xml"
  })
  void changesOnlyTheValueThatTwoControlsShow(String id, String part) throws IOException {
    RewrittenDocx docx =
        rewritten(control(id, "/p:pets[1]/p:pet[2]", "<w:text/>").repeat(2), false);

    assertThat(docx.parts()).containsEntry(part, STORE.formatted("my cat", "my cat", NEW_TEXT));
    assertThat(docx.parts().values()).filteredOn(OLD_STORE::equals).hasSize(3);
    assertThat(docx.warnings()).isEmpty();
  }

  @Test
  void changesAttributesAndTheFirstElementThatFits() throws IOException {
    String body =
        control("{AB}", "/p:pets/p:pet[2]/@name", "") + control("{AB}", "/p:pets/p:pet/text()", "");

    assertThat(rewritten(body, false).parts())
        .containsEntry(ITEM, STORE.formatted(NEW_TEXT, NEW_TEXT.replace("'", "&apos;"), "my cat"));
  }

  @ParameterizedTest
  @CsvSource({
    "//p:pet, <w:text/>, false, not plain steps",
    "/p:pets/p:pet[@name], <w:text/>, false, not plain steps",
    "/p:pets/p:pet[9], <w:text/>, false, leads to no text",
    "/p:pets, <w:text/>, false, leads to no text",
    "/p:pets/p:pet[3], <w:text/>, false, not the text that the control shows",
    "/p:pets/p:pet[1], <w:dropDownList/>, false, choice from a list",
    "/p:pets/p:pet[1], <w:text/>, true, cannot be tracked"
  })
  void namesAControlWhoseValueMustStay(String path, String type, boolean tracks, String reason)
      throws IOException {
    RewrittenDocx docx = rewritten(control("{AB}", path, type), tracks);

    assertThat(docx.body()).contains("owl");
    assertThat(docx.parts()).containsEntry(ITEM, OLD_STORE);
    assertThat(docx.warnings()).singleElement().asString().contains("\"Pet\"", reason);
  }

  @Test
  void takesNoPlaceholderForAValue() throws IOException {
    RewrittenDocx docx = rewritten(control("{AB}", "/p:pets/p:pet", "<w:showingPlcHdr/>"), false);

    assertThat(docx.parts()).containsEntry(ITEM, OLD_STORE);
    assertThat(docx.warnings()).isEmpty();
  }
}

package dev.reword.documents.asciidoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.document.SectionLink;
import dev.reword.core.text.Text;
import java.net.URLDecoder;
import org.jspecify.annotations.Nullable;

/** The target of a link or cross reference as it is written, and where that link starts. */
record LinkTarget(String written, Form form, int start) {
  /** How a link is written, which decides what a target without a number sign names. */
  enum Form {
    /** An address or {@code link:}, where it names a document. */
    ADDRESS,
    /** {@code xref:}, where it names a document if it has an extension, or else an id or title. */
    MACRO,
    /** {@code <<…>>}, where it names an id or a title. */
    SHORT
  }

  /**
   * The link to a section that this may be; null if it names a whole document. One without a path
   * may point into any document, since files are included in each other.
   */
  @Nullable SectionLink toSectionLink(DocumentState document) {
    String target = Text.singleSpaced(Text.trim(document.expand(written)));
    int sign = target.indexOf('#');
    // The number sign of <<C# basics>> belongs to the title.
    if (form != Form.ADDRESS && (sign < 0 || target.startsWith("# ", sign))) {
      return form == Form.MACRO && namesFile(target) ? null : new SectionLink(null, target, start);
    }
    if (sign < 0 || sign == target.length() - 1) {
      return null;
    }
    String path = target.substring(0, sign);
    return new SectionLink(
        path.isEmpty() || path.contains("{") ? null : path,
        decoded(target.substring(sign + 1)),
        start);
  }

  private static boolean namesFile(String target) {
    int dot = target.lastIndexOf('.');
    return dot > 0 && dot < target.length() - 1 && target.indexOf(' ', dot) < 0;
  }

  private static String decoded(String fragment) {
    try {
      return URLDecoder.decode(fragment.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException strayPercentSign) {
      return fragment;
    }
  }
}

package dev.reword.documents.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.document.SectionLink;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Finds the links of a page that have a fragment. A built site is large, so nothing is parsed. */
final class HtmlLinks {
  private static final Pattern HREF =
      Pattern.compile("(?i)\\shref\\s*+=\\s*+(?:\"([^\"<]*+)\"|'([^'<]*+)'|([^\\s\"'<>]++))");

  private HtmlLinks() {}

  static List<SectionLink> in(String source) {
    List<SectionLink> links = new ArrayList<>();
    Matcher href = HREF.matcher(source);
    while (href.find()) {
      int group = href.start(1) >= 0 ? 1 : href.start(2) >= 0 ? 2 : 3;
      String written = href.group(group).strip();
      String address = written.contains("&") ? Parser.unescapeEntities(written, true) : written;
      int hash = address.indexOf('#');
      if (hash >= 0 && hash < address.length() - 1) {
        String fragment = decoded(address.substring(hash + 1));
        links.add(new SectionLink(address.substring(0, hash), fragment, href.start(group)));
      }
    }
    return links;
  }

  private static String decoded(String fragment) {
    try {
      return URLDecoder.decode(fragment.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      return fragment;
    }
  }
}

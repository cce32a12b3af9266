package dev.reword.core.doubt;

import dev.reword.core.document.Document;
import java.util.HashMap;
import java.util.Map;

/** Tells which words a document's Markdown or HTML sets off as code somewhere. For one thread. */
final class CodeWords {
  private final String source;
  private final Map<String, Boolean> known = new HashMap<>();

  CodeWords(Document document) {
    source = document.blocks().isEmpty() ? "" : document.blocks().get(0).source();
  }

  boolean has(String word) {
    return known.computeIfAbsent(
        word, key -> source.contains("`" + key + "`") || source.contains(">" + key + "</code>"));
  }
}

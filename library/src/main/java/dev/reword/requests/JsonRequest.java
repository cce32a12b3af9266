package dev.reword.requests;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Json;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.NodeValues;
import dev.reword.formats.tree.TreeReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON body of a request. */
record JsonRequest(Fields fields) {
  static JsonRequest of(String body, String keys) {
    return new JsonRequest(
        Fields.lenient(
                TreeReader.readJson("request", body.substring(Text.byteOrderMarkLength(body))))
            .allowOnly(Text.wordSet(keys)));
  }

  /** The document, without a byte order mark, which offsets do not count. */
  String text() {
    String text = fields.required("text", Node::text);
    return text.substring(Text.byteOrderMarkLength(text));
  }

  String byteOrderMark() {
    String text = fields.required("text", Node::text);
    return text.substring(0, Text.byteOrderMarkLength(text));
  }

  DocumentReader reader() {
    return format().reader();
  }

  DocumentFormat format() {
    Map<String, DocumentFormat> types =
        Stream.of(DocumentFormat.values())
            .filter(format -> !format.isArchive())
            .collect(Collectors.toMap(format -> Text.lower(format.name()), format -> format));
    return fields.optional("type", node -> node.oneOf(types), DocumentFormat.TEXT);
  }

  long seed() {
    return fields.optional(
        "seed", Node::integer, (long) ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE));
  }

  /** A text as it is, and any other value as its JSON; null if the key is absent. */
  @Nullable String optional(String key) {
    return fields.has(key) ? fields.required(key, JsonRequest::asText) : null;
  }

  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    fields
        .optional("settings", node -> node.mapping().entries(), List.<Node.Entry>of())
        .forEach(entry -> settings.put(entry.key(), asText(entry.value())));
    return settings;
  }

  private static String asText(Node node) {
    return node.isText() ? node.text() : Json.write(NodeValues.of(node));
  }
}

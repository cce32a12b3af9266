package dev.reword.core.doubt;

import dev.reword.core.document.Document;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** A whole document, and what checks have worked out about it. For one thread. */
public final class DocumentFacts {
  private final Supplier<Document> document;
  private final Map<Class<?>, Object> known = new HashMap<>();

  public DocumentFacts(Document document) {
    this(() -> document);
  }

  /** The facts of a document that is read only if one of them is asked for. */
  public DocumentFacts(Supplier<Document> document) {
    this.document = document;
  }

  /** The one fact of a type, which is worked out when it is first asked for. */
  public <T> T get(Class<T> type, Function<Document, T> workOut) {
    return type.cast(known.computeIfAbsent(type, key -> workOut.apply(document.get())));
  }
}

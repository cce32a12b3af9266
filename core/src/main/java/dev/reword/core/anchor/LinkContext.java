package dev.reword.core.anchor;

import dev.reword.core.document.DocumentReader;
import java.util.List;

/** What is known of the documents around one. It is asked only once an edit touches a heading. */
public interface LinkContext {
  /** For a text that is no file. No path can be resolved, so fragments alone decide. */
  LinkContext NONE =
      new LinkContext() {
        @Override
        public String name() {
          return "";
        }

        @Override
        public boolean mayLeadBack(PlacedLink link) {
          return !link.namesHost();
        }

        @Override
        public List<PlacedLink> incoming(String key) {
          return List.of();
        }
      };

  /** What reports call the document; empty if it has no name. */
  String name();

  /** The links of the document itself, whose source has no byte order mark. */
  default List<PlacedLink> ownLinks(String source, DocumentReader reader) {
    return PlacedLink.allIn(source, reader, name());
  }

  /** Whether a link of the document itself, which names a path, may lead to that document. */
  boolean mayLeadBack(PlacedLink link);

  /**
   * The links of other documents that may lead to this one.
   *
   * @param key one that {@link AnchorKeys#ofFragment} gives for each of them
   */
  List<PlacedLink> incoming(String key);
}

package dev.reword.spi;

/**
 * A token as replaCy patterns see it. The tagger and the parser run only when something that needs
 * them is asked for. A token belongs to the call that it is passed to: do not keep it.
 */
public interface Token {
  /** The token as it is written. */
  String text();

  /** Its first offset in the text of its block, without markup, in UTF-16 units. */
  int start();

  /** The offset just after it. */
  int end();

  /** Its dictionary form, in lower case. */
  String lemma();

  /** Its Penn tag, such as {@code VBD}. */
  String tag();

  /** Its universal tag, such as {@code VERB}. */
  String pos();

  /** Its dependency label, such as {@code nsubj}. */
  String dep();

  /** The index, among the block's tokens, of the one that it depends on; -1 if there is none. */
  int head();

  /**
   * Any attribute that a pattern can test, by its name, such as {@code IS_STOP}.
   *
   * @return a String or a Boolean; an Integer for {@code LENGTH}; a Set of strings for {@code
   *     MORPH}
   * @throws IllegalArgumentException if there is no such attribute
   */
  Object attribute(String name);
}

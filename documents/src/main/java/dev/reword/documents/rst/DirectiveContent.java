package dev.reword.documents.rst;

import dev.reword.core.text.Text;
import java.util.Set;

/** What a directive holds. Only its definition tells, so the known ones are listed here. */
public enum DirectiveContent {
  /** Blocks, which may start on the directive's own line. */
  BLOCKS(
      """
      attention caution danger error hint important note tip warning seealso todo epigraph
      highlights pull-quote compound header footer hlist acks tabs tab-set
      """),
  /** Arguments and options, a blank line, and blocks. */
  BLOCKS_AFTER_ARGUMENTS(
      """
      admonition topic sidebar container only ifconfig figure table list-table rst-class cssclass
      function class method staticmethod classmethod attribute property data exception decorator
      decoratormethod module type member macro var struct union enum enumerator describe object
      option cmdoption envvar confval tab group-tab tab-item dropdown grid grid-item card-carousel
      """),
  /** The same, with lines that divide the blocks into a header, a body and a footer. */
  CARD("card grid-item-card"),
  /** A version, and text that may follow on its line. */
  VERSION_NOTE(
      """
      versionadded versionchanged deprecated versionremoved version-added version-changed
      version-deprecated version-removed
      """),
  GLOSSARY("glossary"),
  RAW("raw"),
  /** Nothing in it is markup. */
  CODE(
      """
      code code-block sourcecode literalinclude toctree math doctest testcode testoutput testsetup
      testcleanup productionlist graphviz graph digraph index autosummary code-tab highlight
      """),
  /** It is left alone, but may hold references. */
  UNKNOWN("");

  /** Sphinx's domains. Their directives describe objects. */
  private static final Set<String> DOMAINS = Text.wordSet("py c cpp js rst std");

  /** Parts of names that start as those of autodoc do, but take a list, settings or a diagram. */
  private static final Set<String> OTHER_AUTO_NAMES =
      Text.wordSet("summ autodoc2 tree mermaid diagram");

  @SuppressWarnings("ImmutableEnumChecker") // It cannot be changed.
  private final Set<String> names;

  DirectiveContent(String names) {
    this.names = Text.wordSet(names);
  }

  /** For a name in lower case. */
  public static DirectiveContent of(String name) {
    int colon = name.indexOf(':');
    boolean inDomain = colon > 0 && DOMAINS.contains(name.substring(0, colon));
    String bare = name.startsWith("std:") ? name.substring(colon + 1) : name;
    for (DirectiveContent content : values()) {
      if (content.names.contains(bare)) {
        return content;
      }
    }
    boolean isAutodoc =
        name.startsWith("auto") && OTHER_AUTO_NAMES.stream().noneMatch(name::contains);
    return inDomain || isAutodoc ? BLOCKS_AFTER_ARGUMENTS : UNKNOWN;
  }
}

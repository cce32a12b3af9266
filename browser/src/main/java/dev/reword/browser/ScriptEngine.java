package dev.reword.browser;

import dev.reword.browser.page.OutlineReader;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.HtmlElements;
import dev.reword.core.doubt.DocumentFacts;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.tree.Json;
import dev.reword.formats.tree.TreeReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.jso.JSExport;
import org.teavm.jso.typedarrays.Int8Array;

/** What the compiled module exports. Structured values travel as JSON; see {@code types.d.ts}. */
public final class ScriptEngine {
  private static final BrowserRules SESSION = new BrowserRules();
  private static final OutlineReader OUTLINE = new OutlineReader();

  /** A doubt has asked about the whole page, of which only one piece is at hand. */
  private static final class PageWanted extends RuntimeException {}

  private ScriptEngine() {}

  /** Sets the rule sources. */
  @JSExport
  public static void setSources(String json) {
    SESSION.setSources(
        TreeReader.readJson("settings", json).list().stream().map(RuleFileGroup::of).toList());
  }

  /** Hands over a file: its newest text or why that is not to be had, and its last good text. */
  @JSExport
  public static void putFile(String address, String newest, String good, String failure) {
    SESSION.suppliedFiles.put(address, newest, good, failure);
    SESSION.forget();
  }

  /** Lets the rules with grammar run. The caller loads each table that a call then wants. */
  @JSExport
  public static void offerTables() {
    SESSION.offerTables();
  }

  /** The table for whose lack the last call has failed; empty if it failed otherwise. */
  @JSExport
  public static String takeWantedTable() {
    return ScriptPlatform.INSTANCE.suppliedTables.takeWanted();
  }

  /** Hands over a table. */
  @JSExport
  public static void putTable(String name, Int8Array bytes) {
    ScriptPlatform.INSTANCE.suppliedTables.put(name, bytes.toJavaArray());
  }

  /** Stops the rules with grammar, because a table cannot be had. */
  @JSExport
  public static void withdrawTables(String failure) {
    SESSION.withdrawTables(failure);
  }

  /** Reads the rules for a page address, and reports on them. */
  @JSExport
  public static String prepare(String url) {
    return SESSION.prepare(url).toString();
  }

  /**
   * The edits to the outline of a piece of a page, each as start, end and text. It is {@code null}
   * if they depend on the rest of the page.
   */
  @JSExport
  public static String rewrite(String url, String outline, int seed) {
    DocumentFacts unknown =
        new DocumentFacts(
            () -> {
              throw new PageWanted();
            });
    try {
      return Json.write(edits(url, outline, seed, unknown));
    } catch (PageWanted wanted) {
      return "null";
    }
  }

  /** The edits to each of some outlines, given those of the whole page. */
  @JSExport
  public static String rewriteInPage(String url, String[] outlines, int seed, String[] page) {
    DocumentFacts facts = new DocumentFacts(OUTLINE.read(OutlineReader.joined(page)));
    return Json.write(
        Stream.of(outlines).map(outline -> edits(url, outline, seed, facts)).toList());
  }

  private static List<Object> edits(String url, String outline, int seed, DocumentFacts page) {
    List<Object> edits = new ArrayList<>();
    SESSION
        .rewrite(url, outline, OUTLINE, seed, page)
        .forEach(edit -> edits.add(List.of(edit.start(), edit.end(), edit.text())));
    return edits;
  }

  /** Rewrites a plain text. */
  @JSExport
  public static String rewriteText(String url, String text, int seed) {
    return TextEdit.splice(text, SESSION.rewrite(url, text, DocumentReader.TEXT, seed, null));
  }

  /** The names that the script needs in order to outline a page, and those of the formats. */
  @JSExport
  public static String names() {
    return Json.of("blocks", HtmlElements.BLOCKS)
        .and("opaque", HtmlElements.OPAQUE)
        .and("zoned", HtmlElements.ZONED)
        .and("attributes", HtmlElements.ZONE_ATTRIBUTES)
        .and("formats", RuleFormats.names())
        .and("packs", Packs.NAMES)
        .toString();
  }
}

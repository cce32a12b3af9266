package dev.reword.browser.userscript;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reword.browser.tables.ShippedTables;
import dev.reword.formats.tree.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One self-contained script for Tampermonkey and its kind.
 *
 * @param inputs the rules, in running order: addresses, and names among the {@code files}; a list
 *     is a folder
 * @param disabled the ids of rules to drop
 * @param files the texts to embed, by their paths with slashes
 * @param hasTables whether the tables of the grammar are embedded
 */
public record Userscript(
    String version,
    List<Object> inputs,
    List<String> disabled,
    Map<String, String> files,
    Map<String, String> settings,
    String format,
    boolean hasTables) {
  private static final String HEADER =
      """
      // ==UserScript==
      // @name        Reword
      // @namespace   dev.reword
      // @version     %s
      // @description Rewrites the prose of web pages by your rules.
      // @match       *://*/*
      // @run-at      document-end
      // @inject-into content
      // @grant       GM.getValue
      // @grant       GM.setValue
      // @grant       GM.xmlHttpRequest
      // @grant       GM_getValue
      // @grant       GM_setValue
      // @grant       GM_xmlhttpRequest
      %s// ==/UserScript==

      (function () {
      // Settings, which you may edit. Under "rules" stand addresses and the names of embedded files.
      const SETTINGS = {
        rules: %s,
        disable: %s,
        format: %s,
        settings: {
      %s  },
      };
      // End of the settings.

      const FILES = %s;
      """;

  /** A script without the tables of the grammar. */
  public Userscript(
      String version,
      List<Object> inputs,
      List<String> disabled,
      Map<String, String> files,
      Map<String, String> settings,
      String format) {
    this(version, inputs, disabled, files, settings, format, false);
  }

  public String text() {
    String hosts =
        inputs.stream()
            .map(Object::toString)
            .filter(input -> input.matches("(?is)https?://.*"))
            .map(address -> "// @connect     " + URI.create(address).getHost() + "\n")
            .distinct()
            .collect(Collectors.joining());
    String lines =
        settings.entrySet().stream()
            .map(
                setting ->
                    "    " + literal(setting.getKey()) + ": " + literal(setting.getValue()) + ",\n")
            .collect(Collectors.joining());
    return HEADER.formatted(
            version,
            hosts,
            literal(inputs),
            literal(disabled),
            literal(format),
            lines,
            literal(files))
        + tables()
        + program()
        + "})();\n";
  }

  /** Each table is a gzip file in Base64. */
  private String tables() {
    StringBuilder text = new StringBuilder("const TABLES = {\n");
    if (hasTables) {
      for (Map.Entry<String, byte[]> table : ShippedTables.compressed().entrySet()) {
        text.append("  ").append(literal(table.getKey())).append(": \"");
        text.append(Base64.getEncoder().encodeToString(table.getValue())).append("\",\n");
      }
    }
    return text.append("};\n").toString();
  }

  /** In ASCII and without a tag, so that it reads the same however it is served. */
  private static String literal(Object value) {
    StringBuilder ascii = new StringBuilder();
    Json.write(value)
        .chars()
        .forEach(
            c ->
                ascii.append(
                    c < 0x7F && c != '<' ? Character.toString(c) : "\\u%04x".formatted(c)));
    return ascii.toString();
  }

  private static String program() {
    try (InputStream in = requireNonNull(Userscript.class.getResourceAsStream("program.js"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.reword.browser;

import java.util.HashMap;
import java.util.Map;

/**
 * The tables of the grammar that the script has handed over. Loading is asynchronous and the engine
 * is not. So a call that lacks a table fails, and the script loads that table and calls again.
 */
final class SuppliedTables {
  private final Map<String, byte[]> tables = new HashMap<>();
  private String wanted = "";

  void put(String name, byte[] bytes) {
    tables.put(name, bytes);
  }

  /** It must not be called while a class is initialised, which happens only once. */
  byte[] get(String name) {
    byte[] table = tables.get(name);
    if (table == null) {
      wanted = name;
      throw new IllegalStateException("the table " + name + " is not loaded");
    }
    return table;
  }

  byte[] take(String name) {
    byte[] table = get(name);
    tables.remove(name);
    return table;
  }

  /** The table for whose lack the last call has failed; empty if it failed otherwise. */
  String takeWanted() {
    String name = wanted;
    wanted = "";
    return name;
  }
}

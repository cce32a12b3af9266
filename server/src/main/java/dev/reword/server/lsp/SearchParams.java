package dev.reword.server.lsp;

/** The parameters of {@code reword/search}, which the protocol's library fills in from JSON. */
public final class SearchParams {
  String uri = "";
  String pattern = "";
}

package dev.reword.loading;

import dev.reword.formats.reading.RuleFile;
import java.net.URI;

/**
 * A rule file as a server gave it.
 *
 * @param location where it came from in the end, after redirects
 * @param etag for a conditional request, as is {@code lastModified}; empty if there is none
 * @param extension the one by which its format is detected; empty if there is none
 */
record DownloadedFile(
    URI location, String etag, String lastModified, String extension, String text) {
  /** The rule file that the user knows by {@code address}. */
  RuleFile at(URI address) {
    return new RuleFile(address.toString(), address.toString(), text, extension);
  }

  /** A copy with a text that may differ from the server's, so that the next request is for all. */
  DownloadedFile withoutValidators(String otherText) {
    return new DownloadedFile(location, "", "", extension, otherText);
  }
}

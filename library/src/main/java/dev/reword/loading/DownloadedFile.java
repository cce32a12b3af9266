package dev.reword.loading;

import java.net.URI;

/**
 * A rule file as a server gave it.
 *
 * @param location where it came from in the end, after redirects
 * @param etag for a conditional request, as is {@code lastModified}; empty if there is none
 */
record DownloadedFile(URI location, String etag, String lastModified, String text) {}

package dev.reword.loading;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.io.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One GET of a rule file, with its redirects, within a time and a size. */
final class Download {
  private static final int MAX_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final @Nullable DownloadedFile known;
  private final Duration timeLimit;
  private volatile boolean abandoned;

  private Download(@Nullable DownloadedFile known, Duration timeLimit) {
    this.known = known;
    this.timeLimit = timeLimit;
  }

  /**
   * The file at an address; {@code known} itself if the server says that it has not changed.
   *
   * @throws RewordFault with the cause, if it cannot be had
   */
  static DownloadedFile of(URI address, @Nullable DownloadedFile known, Duration timeLimit) {
    Download download = new Download(known, timeLimit);
    // A socket's time-out starts anew with each byte, so the whole is timed from outside.
    FutureTask<DownloadedFile> task = new FutureTask<>(() -> download.follow(address));
    Thread thread = new Thread(task, "reword-download");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new RewordFault(
          "no whole answer within the limit of " + timeLimit.toSeconds() + " seconds");
    } catch (ExecutionException e) {
      throw new RewordFault(causeOf(requireNonNull(e.getCause())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RewordFault("interrupted");
    } finally {
      download.abandoned = true;
    }
  }

  private DownloadedFile follow(URI start) throws IOException, URISyntaxException {
    URI address = start;
    for (int redirects = 0; redirects <= MAX_REDIRECTS && !abandoned; redirects++) {
      HttpURLConnection connection = request(address);
      try {
        int status = connection.getResponseCode();
        String location = connection.getHeaderField("Location");
        if (!REDIRECTS.contains(status) || location == null) {
          return answer(connection, address);
        }
        address = redirected(address, location);
      } finally {
        connection.disconnect();
      }
    }
    throw new RewordFault("more than the limit of " + MAX_REDIRECTS + " redirects");
  }

  private HttpURLConnection request(URI address) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    int backstop = (int) timeLimit.multipliedBy(2).toMillis();
    connection.setConnectTimeout(backstop);
    connection.setReadTimeout(backstop);
    connection.setInstanceFollowRedirects(false);
    connection.setRequestProperty("User-Agent", "Reword");
    connection.setRequestProperty("Accept", "*/*");
    if (known != null && known.location().equals(address)) {
      if (!known.etag().isEmpty()) {
        connection.setRequestProperty("If-None-Match", known.etag());
      }
      if (!known.lastModified().isEmpty()) {
        connection.setRequestProperty("If-Modified-Since", known.lastModified());
      }
    }
    return connection;
  }

  private DownloadedFile answer(HttpURLConnection connection, URI address) throws IOException {
    int status = connection.getResponseCode();
    if (status == HttpURLConnection.HTTP_NOT_MODIFIED && known != null) {
      return known;
    }
    if (status != HttpURLConnection.HTTP_OK) {
      throw new RewordFault("the server answered with status " + status);
    }
    byte[] body =
        InputFiles.read(
            untilAbandoned(connection.getInputStream()), RuleFileReader.LIMIT_IN_MEGABYTES);
    if (body.length < connection.getContentLengthLong()) {
      throw new RewordFault("the answer broke off");
    }
    return new DownloadedFile(
        address,
        Objects.toString(connection.getHeaderField("ETag"), ""),
        Objects.toString(connection.getHeaderField("Last-Modified"), ""),
        RuleFileReader.decode(body));
  }

  private InputStream untilAbandoned(InputStream body) {
    return new java.io.FilterInputStream(body) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return abandoned ? -1 : super.read(buffer, offset, length);
      }
    };
  }

  private static URI redirected(URI from, String location) throws URISyntaxException {
    URI to = RemoteRuleFiles.resolve(from, location);
    if ("https".equalsIgnoreCase(from.getScheme()) && !"https".equalsIgnoreCase(to.getScheme())) {
      throw new RewordFault("it redirects from https to plain http");
    }
    return to;
  }

  private static String causeOf(Throwable cause) {
    if (cause instanceof UnknownHostException) {
      return "unknown host " + cause.getMessage();
    }
    return Objects.toString(cause.getMessage(), cause.getClass().getSimpleName());
  }
}

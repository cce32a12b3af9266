package dev.reword.loading;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.io.InputFiles;
import dev.reword.net.HttpAnswer;
import dev.reword.net.HttpRequests;
import dev.reword.net.Login;
import dev.reword.net.WebAddresses;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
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

  private final HttpRequests requests;
  private final @Nullable DownloadedFile known;
  private final Duration timeLimit;
  private volatile boolean abandoned;

  /** {@code known} is the copy from an earlier download, if there is one. */
  Download(HttpRequests requests, @Nullable DownloadedFile known, Duration timeLimit) {
    this.requests = requests;
    this.known = known;
    this.timeLimit = timeLimit;
  }

  /**
   * The file at an address; {@code known} itself if the server says that it has not changed.
   *
   * @throws RewordFault with the cause, if it cannot be had
   */
  DownloadedFile get(URI address, @Nullable Login login) {
    // A socket's time-out starts anew with each byte, so the whole is timed from outside.
    FutureTask<DownloadedFile> task = new FutureTask<>(() -> follow(address, login));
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
      abandoned = true;
    }
  }

  private DownloadedFile follow(URI start, @Nullable Login given)
      throws IOException, URISyntaxException {
    int backstop = (int) timeLimit.multipliedBy(2).toMillis();
    URI address = start;
    Login login = given;
    for (int redirects = 0; redirects <= MAX_REDIRECTS && !abandoned; redirects++) {
      try (HttpAnswer answer = requests.get(address, headers(address, login), backstop)) {
        String location = WebAddresses.escapeBytes(answer.header("Location"));
        if (!REDIRECTS.contains(answer.status()) || location.isEmpty()) {
          return read(answer, start, address);
        }
        address = redirected(address, location);
        login = Login.in(location, address, login);
      }
    }
    throw new RewordFault("more than the limit of " + MAX_REDIRECTS + " redirects");
  }

  private Map<String, String> headers(URI address, @Nullable Login login) {
    Map<String, String> headers = new LinkedHashMap<>();
    headers.put("User-Agent", "Reword");
    headers.put("Accept", "*/*");
    headers.put("Accept-Encoding", "gzip");
    if (login != null && login.isFor(address)) {
      headers.put("Authorization", login.basic());
    }
    if (known != null && known.location().equals(address)) {
      headers.put("If-None-Match", known.etag());
      headers.put("If-Modified-Since", known.lastModified());
    }
    headers.values().removeIf(String::isEmpty);
    return headers;
  }

  private DownloadedFile read(HttpAnswer answer, URI start, URI location) throws IOException {
    int status = answer.status();
    if (status == HttpURLConnection.HTTP_NOT_MODIFIED && known != null) {
      return known;
    }
    if (status != HttpURLConnection.HTTP_OK && status != HttpURLConnection.HTTP_NOT_AUTHORITATIVE) {
      String hint =
          status == HttpURLConnection.HTTP_UNAUTHORIZED
              ? " (the user and password are missing or wrong)"
              : "";
      throw new RewordFault("the server answered with status " + status + hint);
    }
    byte[] body = InputFiles.read(untilAbandoned(answer.body()), RuleFileReader.LIMIT_IN_MEGABYTES);
    String length = answer.header("Content-Length");
    if (length.matches("\\d{1,18}") && body.length < Long.parseLong(length)) {
      throw new RewordFault("the answer broke off");
    }
    return new DownloadedContent(answer).read(body, start, location);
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
    URI to = WebAddresses.resolve(from, location);
    if (WebAddresses.isHttps(from) && !WebAddresses.isHttps(to)) {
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

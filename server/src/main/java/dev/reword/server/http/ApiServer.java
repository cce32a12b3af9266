package dev.reword.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.io.UserFault;
import dev.reword.project.RuleRequest;
import dev.reword.requests.JsonApi;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The HTTP API and the workbench. */
public final class ApiServer implements AutoCloseable {
  private static final int LIMIT_IN_MEGABYTES = 16;
  private static final int LIMIT_IN_BYTES = LIMIT_IN_MEGABYTES << 20;
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "png",
          "image/png",
          "json",
          "application/json");

  private final AccessPolicy policy;
  private final Javalin javalin;

  /**
   * Starts listening.
   *
   * @param port 0 for any free one
   * @throws UserFault if it cannot
   */
  public ApiServer(AccessPolicy policy, int port, RuleRequest rules, Consumer<String> log) {
    this.policy = policy;
    JsonApi api = new JsonApi(rules);
    javalin =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.startupWatcherEnabled = false;
              config.http.prefer405over404 = true;
              config.routes.before(this::admit);
              for (String operation : api.operations()) {
                config.routes.post("/v1/" + operation, context -> answer(context, api, operation));
              }
              config.routes.options("/v1/{route}", context -> context.status(204));
              config.routes.get("/health", context -> send(context, 200, "{\"status\":\"ok\"}"));
              config.routes.get("/v1/choices", context -> send(context, 200, api.choices()));
              config.routes.get("/v1/openapi.json", context -> sendFile(context, "openapi.json"));
              config.routes.get("/", context -> sendFile(context, "index.html"));
              config.routes.get(
                  "/workbench/{file}", context -> sendFile(context, context.pathParam("file")));
              config.routes.exception(
                  HttpResponseException.class,
                  (e, context) ->
                      refuse(
                          context,
                          new HttpFault(e.getStatus(), Objects.toString(e.getMessage())),
                          log));
              config.routes.exception(Exception.class, (e, context) -> refuse(context, e, log));
            });
    try {
      javalin.start(policy.host(), port);
    } catch (RuntimeException e) {
      throw new UserFault(
          "cannot listen on "
              + policy.host()
              + ", port "
              + port
              + " (is it in use? --port 0 picks a free one)");
    }
  }

  public String address() {
    String host = policy.host();
    return "http://"
        + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
        + ":"
        + javalin.port()
        + "/";
  }

  @Override
  public void close() {
    javalin.stop();
  }

  private void admit(Context context) {
    context
        .header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Cache-Control", "no-store")
        .header("Vary", "Origin");
    policy.checkHost(context.header("Host"));
    String origin = context.header("Origin");
    if (origin != null) {
      policy.checkOrigin(origin, context.header("Host"));
      context
          .header("Access-Control-Allow-Origin", origin)
          .header("Access-Control-Allow-Headers", "Authorization, Content-Type");
    }
  }

  private void answer(Context context, JsonApi api, String operation) throws IOException {
    try {
      send(context, 200, api.answer(operation, bodyOf(context)));
    } catch (OutOfMemoryError e) {
      throw new HttpFault(
          413,
          "the request: the server has too little memory for it (send the text in parts, or give"
              + " Java more, as with REWORD_JAVA_OPTIONS=-Xmx8g)");
    }
  }

  /** Every route that does work reads a body, so the token is asked for here. */
  private String bodyOf(Context context) throws IOException {
    policy.checkToken(context.header("Authorization"));
    byte[] bytes = context.bodyInputStream().readNBytes(LIMIT_IN_BYTES + 1);
    if (bytes.length > LIMIT_IN_BYTES) {
      throw new HttpFault(
          413, "the request: it is larger than the limit of " + LIMIT_IN_MEGABYTES + " MB");
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new HttpFault(400, "the request is not UTF-8");
    }
  }

  private static void sendFile(Context context, String name) throws IOException {
    String type = MEDIA_TYPES.get(name.substring(name.lastIndexOf('.') + 1));
    try (InputStream in =
        name.matches("[\\w-]+\\.\\w+")
            ? ApiServer.class.getResourceAsStream("workbench/" + name)
            : null) {
      if (in == null || type == null) {
        throw new HttpFault(404, "there is no such file");
      }
      context.contentType(type).result(in.readAllBytes());
    }
  }

  private static void refuse(Context context, Exception cause, Consumer<String> log) {
    int status = cause instanceof HttpFault fault ? fault.status : 400;
    if (!UserFault.is(cause) && !(cause instanceof IOException)) {
      log.accept("internal error at " + context.path() + ": " + cause);
      status = 500;
    }
    if (status == 401) {
      context.header("WWW-Authenticate", "Bearer");
    }
    send(context, status, JsonApi.error(cause));
  }

  private static void send(Context context, int status, String json) {
    context
        .status(status)
        .contentType("application/json; charset=utf-8")
        .result(json.getBytes(UTF_8));
  }
}

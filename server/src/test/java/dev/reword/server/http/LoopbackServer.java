package dev.reword.server.http;

import dev.reword.project.RuleRequest;
import java.nio.file.Path;
import java.util.List;

/** Starts the server for a test. */
final class LoopbackServer {
  private LoopbackServer() {}

  /** Serves the rules of a folder's project on a free port, and admits one foreign origin. */
  static ApiServer start(Path folder, String token, String origin) {
    AccessPolicy policy = new AccessPolicy("127.0.0.1", token, List.of(origin));
    return new ApiServer(
        policy, 0, new RuleRequest(folder, List.of(), System.err::println), System.err::println);
  }
}

package dev.reword.server.http;

import dev.reword.io.UserFault;

/** A request that is turned down with a status of its own. */
final class HttpFault extends UserFault {
  final int status;

  HttpFault(int status, String message) {
    super(message);
    this.status = status;
  }
}

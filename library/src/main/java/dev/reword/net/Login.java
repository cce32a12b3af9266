package dev.reword.net;

import dev.reword.formats.reading.UserInfo;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** A user and a password for one origin. It is no record, so that nothing prints them. */
public final class Login {
  private final String origin;
  private final byte[] user;
  private final byte[] password;

  private Login(String origin, byte[] user, byte[] password) {
    this.origin = origin;
    this.user = user;
    this.password = password;
  }

  /** The login that is written in a reference to {@code address}, or else {@code inherited}. */
  public static @Nullable Login in(String reference, URI address, @Nullable Login inherited) {
    String userInfo = UserInfo.of(reference);
    if (userInfo.length() <= 1) {
      return inherited;
    }
    String[] parts = userInfo.substring(0, userInfo.length() - 1).split(":", 2);
    return new Login(
        WebAddresses.origin(address),
        WebAddresses.unescape(parts[0]),
        WebAddresses.unescape(parts.length > 1 ? parts[1] : ""));
  }

  /** Whether an address has the scheme, host and port that this login was given for. */
  public boolean isFor(URI address) {
    return origin.equals(WebAddresses.origin(address));
  }

  /** The value of a header for Basic authentication. */
  public String basic() {
    ByteArrayOutputStream pair = new ByteArrayOutputStream();
    pair.writeBytes(user);
    pair.write(':');
    pair.writeBytes(password);
    return "Basic " + Base64.getEncoder().encodeToString(pair.toByteArray());
  }

  byte[] user() {
    return user.clone();
  }

  byte[] password() {
    return password.clone();
  }
}

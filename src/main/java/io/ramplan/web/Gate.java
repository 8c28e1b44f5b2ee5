package io.ramplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.ramplan.formats.config.ServiceConfig;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.regex.Pattern;

/** Decides who may read a plan or act on it. */
record Gate(ServiceConfig.Http http) {
  static final String CLOSED =
      "The board is closed: under any name but 127.0.0.1 or localhost, and behind a proxy, it needs a token. Set http.token or RAMPLAN_HTTP_TOKEN.";

  private static final Pattern LOCAL =
      Pattern.compile("(?i)::1|(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?");

  private static final Pattern PROXY_HEADER =
      Pattern.compile("(?i)forwarded|x-forwarded-.*|x-real-ip|via");

  /** Whether nobody can get in. */
  boolean isClosed() {
    return http.token() == null && !LOCAL.matcher(http.host()).matches();
  }

  void admit(Context request) {
    String token = http.token();
    if (token != null) {
      requireToken(request, token);
    } else {
      requireThisMachine(request);
    }
    // Another site's page cannot send this type without a leave that is never given.
    if (request.method().equals(HandlerType.POST)
        && !header(request, "Content-Type").startsWith("application/json")) {
      throw new Refusal(415, "Send application/json.");
    }
  }

  /** No browser adds this header by itself, so no other site's page can make use of it. */
  private static void requireToken(Context request, String token) {
    byte[] given = header(request, "Authorization").getBytes(UTF_8);
    if (!MessageDigest.isEqual(given, ("Bearer " + token).getBytes(UTF_8))) {
      request.header("WWW-Authenticate", "Bearer");
      throw new Refusal(401, "The board needs its token.");
    }
  }

  /** A name that another site has rebound to this machine still shows in the Host header. */
  private void requireThisMachine(Context request) {
    String host = header(request, "Host");
    String page = request.header("Referer");
    // A proxy may rewrite the host and add no header, but the browser still names its page.
    boolean proxied =
        request.headerMap().keySet().stream().anyMatch(PROXY_HEADER.asMatchPredicate())
            || (page != null && !page.startsWith("http://" + host + "/"));
    if (isClosed() || proxied || !LOCAL.matcher(host).matches()) {
      throw new Refusal(403, CLOSED);
    }
    String origin = request.header("Origin");
    if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
      throw new Refusal(403, "The board answers only its own page.");
    }
  }

  private static String header(Context request, String name) {
    return Objects.requireNonNullElse(request.header(name), "");
  }
}

package io.ramplan.web;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.stream.Monitor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the board, health and metrics. The last two are open to anyone who reaches the port. */
public final class WebServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
  private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";
  private static final long MAX_REQUEST_BYTES = 10_000;

  private final Javalin server;
  private final String host;

  public WebServer(ServiceConfig.Http http, Monitor monitor, Board board) {
    host = http.host();
    Gate gate = new Gate(http);
    if (gate.isClosed()) {
      LOG.warn(Gate.CLOSED);
    }
    server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.http.maxRequestSize = MAX_REQUEST_BYTES;
              route(config.routes, monitor);
              new BoardRoutes(board, monitor, gate).addTo(config.routes);
            });
    try {
      server.start(host, http.port());
    } catch (JavalinException e) {
      throw new IllegalStateException(
          "cannot listen on %s:%d: the port is taken, or the host is not this machine. Give another with --port"
              .formatted(host, http.port()),
          e);
    }
  }

  private static void route(RoutesConfig routes, Monitor monitor) {
    routes.before(
        request ->
            request
                .header("Content-Security-Policy", POLICY)
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Referrer-Policy", "same-origin")
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-store"));
    routes.exception(
        Refusal.class,
        (refusal, request) ->
            BoardRoutes.answer(
                request.status(refusal.status()),
                "text/plain;charset=utf-8",
                refusal.getMessage() + "\n"));
    routes.exception(
        Exception.class,
        (fault, request) -> {
          LOG.error("{} failed", request.path(), fault);
          request
              .status(HttpStatus.INTERNAL_SERVER_ERROR)
              .result("Ramplan failed; its log says why.\n");
        });
    routes.get("/health/live", request -> health(request, monitor.isLive(), monitor));
    routes.get("/health/ready", request -> health(request, monitor.isReady(), monitor));
    routes.get(
        "/metrics", request -> request.contentType(PROMETHEUS_TEXT).result(monitor.scrape()));
  }

  private static void health(Context request, boolean healthy, Monitor monitor) {
    request
        .status(healthy ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .result(monitor.state() + "\n");
  }

  public String url() {
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port() + "/";
  }

  @Override
  public void close() {
    server.stop();
  }
}

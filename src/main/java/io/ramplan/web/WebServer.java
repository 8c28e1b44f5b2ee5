package io.ramplan.web;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.stream.Monitor;
import io.ramplan.stream.client.Overview;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The routes. None of them changes anything. */
public final class WebServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
  private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";

  private final Javalin server;
  private final String host;

  public WebServer(ServiceConfig.Http http, Monitor monitor, Overview overview) {
    host = http.host();
    server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              route(config.routes, monitor, overview);
            });
    try {
      server.start(host, http.port());
    } catch (JavalinException e) {
      throw new BadInputException(
          "cannot listen on %s:%d: the port is taken, or the host is not this machine. Give another with --port"
              .formatted(host, http.port()),
          e);
    }
  }

  private static void route(RoutesConfig routes, Monitor monitor, Overview overview) {
    routes.before(
        request ->
            request
                .header(
                    "Content-Security-Policy",
                    "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-store"));
    routes.get(
        "/",
        request ->
            request
                .contentType("text/html; charset=utf-8")
                .result(StatusPage.render(monitor.state(), overview)));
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

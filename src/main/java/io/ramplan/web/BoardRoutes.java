package io.ramplan.web;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.plan.PlanCsv;
import io.ramplan.formats.plan.Timeline;
import io.ramplan.stream.Monitor;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The page, and the routes under {@code /internal}, which only it uses and which may change. */
record BoardRoutes(Board board, Monitor monitor, Gate gate) {
  /**
   * The answer to a poll.
   *
   * @param digest of the view, and so the same from every instance
   * @param view left out if the page has it already, or if there is none
   */
  record Poll(
      Instant wall,
      boolean current,
      boolean planning,
      List<String> stations,
      @Nullable String digest,
      @JsonRawValue @Nullable String view) {}

  void addTo(RoutesConfig routes) {
    routes.get("/", request -> asset(request, Assets.PAGE));
    routes.get("/internal/assets/{name}", request -> asset(request, request.pathParam("name")));
    routes.get("/internal/board", guarded(this::poll));
    routes.get("/internal/plan.csv", guarded(this::csv));
    routes.post("/internal/actions", guarded(this::act));
  }

  private Handler guarded(Handler handler) {
    return request -> {
      gate.admit(request);
      handler.handle(request);
    };
  }

  private static void asset(Context request, String name) {
    String content = Assets.find(name).orElseThrow(() -> new Refusal(404, "No such file."));
    answer(request, Assets.type(name), content);
  }

  private void poll(Context request) {
    List<String> codes = board.codes();
    String asked = station(request);
    String view =
        board
            .station(asked.isEmpty() && !codes.isEmpty() ? codes.get(0) : asked)
            .map(StationNews::view)
            .orElse(null);
    String digest = view == null ? null : view.length() + "." + view.hashCode();
    json(
        request,
        new Poll(
            Instant.now(),
            board.isCurrent(),
            monitor.isReady(),
            codes,
            digest,
            Objects.equals(digest, request.queryParam("have")) ? null : view));
  }

  private void csv(Context request) {
    String csv = PlanCsv.of(Timeline.of(board.require(station(request)).plan()));
    answer(request.header("Content-Disposition", "attachment"), "text/csv;charset=utf-8", csv);
  }

  private void act(Context request) {
    Event sent = board.act(station(request), Json.action(request.body()), Instant.now());
    json(request, Map.of("at", sent.at()));
  }

  private static String station(Context request) {
    return Objects.requireNonNullElse(request.queryParam("station"), "");
  }

  private static void json(Context request, Object value) {
    answer(request, "application/json", Json.write(value));
  }

  static void answer(Context request, String type, String body) {
    request.contentType(type).result(body.getBytes(StandardCharsets.UTF_8));
  }
}

package io.ramplan.web;

import static io.ramplan.web.LocalBoard.CSV;
import static io.ramplan.web.LocalBoard.POLL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.ramplan.formats.config.ServiceConfig;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Who may read a plan or act on it. */
class GateTest {
  private static final String TOKEN = "a-token-for-this-test";
  private static final String ACTION = "{\"kind\":\"BACK\",\"subject\":\"W001\"}";

  @Test
  void withNoTokenOnlyItsOwnPageOnThisMachineGetsIn() {
    try (LocalBoard local = new LocalBoard()) {
      assertAll(local, Map.of("Origin", "http://elsewhere.example"), 403);
      assertAll(local, Map.of("Origin", "http://127.0.0.1:1"), 403);
      assertAll(local, Map.of("Origin", "null"), 403);
      assertAll(local, Map.of("Host", "rebound.example", "Origin", "http://rebound.example"), 403);
      assertAll(local, Map.of("Host", "localhost.example"), 403);
      assertAll(local, Map.of("X-Forwarded-For", "192.0.2.1"), 403);
      assertAll(local, Map.of("Referer", "https://proxy.example/"), 403);
      assertThat(local.post(ACTION, Map.of("Content-Type", "text/plain")).status()).isEqualTo(415);
      assertThat(local.sent).isEmpty();

      assertAll(local, Map.of("Host", "localhost:9000", "Origin", "http://localhost:9000"), 200);
      assertThat(local.sent).hasSize(1);
    }
  }

  @Test
  void aTokenIsNeededForReadsAndWritesButNotByProbes() {
    try (LocalBoard local = new LocalBoard("127.0.0.1", TOKEN)) {
      assertAll(local, Map.of(), 401);
      assertAll(local, Map.of("Authorization", "Bearer " + TOKEN.substring(1)), 401);
      assertThat(local.sent).isEmpty();
      assertOpenRoutesNameNobody(local);

      assertAll(local, Map.of("Authorization", "Bearer " + TOKEN, "Host", "board.example"), 200);
    }
    assertThat(new ServiceConfig.Http("127.0.0.1", 0, TOKEN).toString()).doesNotContain(TOKEN);
  }

  @Test
  void onAnotherAddressWithNoTokenTheBoardIsClosed() {
    try (LocalBoard local = onAnotherAddress()) {
      assertAll(local, Map.of("Host", "127.0.0.1"), 403);
      assertThat(local.get(POLL, Map.of()).body()).contains("http.token");
      assertOpenRoutesNameNobody(local);
    }
  }

  @Test
  void onlyThePagesOwnFilesAreServedAndUnderAStrictPolicy() {
    try (LocalBoard local = new LocalBoard()) {
      assertThat(local.get("/", Map.of()).headers())
          .contains("default-src 'none'", "frame-ancestors 'none'")
          .doesNotContain("unsafe", "Access-Control");
      assertThat(local.get("/internal/assets/d3.js", Map.of()).status()).isEqualTo(200);
      assertThat(local.get("/internal/assets/..%2FGate.class", Map.of()).status())
          .isBetween(400, 404);
    }
  }

  private static LocalBoard onAnotherAddress() {
    try {
      return new LocalBoard("127.0.0.2", null);
    } catch (IllegalStateException e) {
      return abort("this system has only one loopback address");
    }
  }

  private static void assertAll(LocalBoard local, Map<String, String> headers, int status) {
    assertThat(
            List.of(local.get(POLL, headers), local.get(CSV, headers), local.post(ACTION, headers)))
        .as("%s", headers)
        .extracting(LocalBoard.Answer::status)
        .containsOnly(status);
  }

  private static void assertOpenRoutesNameNobody(LocalBoard local) {
    for (String route : List.of("/", "/health/live", "/metrics")) {
      LocalBoard.Answer answer = local.get(route, Map.of("Host", "ramplan:8080"));
      assertThat(answer.status()).as(route).isEqualTo(200);
      assertThat(answer.body()).doesNotContain("W001", TOKEN);
    }
  }
}

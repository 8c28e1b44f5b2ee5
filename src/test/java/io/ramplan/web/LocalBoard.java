package io.ramplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ramplan.dispatch.Driver;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.stream.Monitor;
import io.ramplan.stream.TinyStation;
import io.ramplan.stream.wire.Wire;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The real server and a real {@link TinyStation}, which hears of actions when the test says so. */
final class LocalBoard implements Link, AutoCloseable {
  static final String POLL = "/internal/board";
  static final String ACTIONS = "/internal/actions?station=TST";
  static final String CSV = "/internal/plan.csv?station=TST";

  record Answer(int status, String headers, String body) {}

  final TinyStation station = new TinyStation("TST");
  final Driver driver = new Driver("TST");
  final Board board = new Board();
  final Queue<Event> sent = new ConcurrentLinkedQueue<>();
  volatile boolean current = true;
  private final WebServer server;

  LocalBoard(String host, String token) {
    server = new WebServer(new ServiceConfig.Http(host, 0, token), new Monitor(), board);
    board.connect(this);
    feed(station.opening());
  }

  LocalBoard() {
    this("127.0.0.1", null);
  }

  String url() {
    return server.url();
  }

  void feed(List<? extends Event> events) {
    driver.send(events).forEach(output -> board.accept(Wire.decode(Wire.encode(output))));
  }

  /** Lets the station hear what the board has sent. */
  void deliver() {
    List<Event> events = List.copyOf(sent);
    sent.clear();
    feed(events);
  }

  @Override
  public boolean isCurrent() {
    return current;
  }

  @Override
  public void send(Event event) {
    sent.add(Wire.decodeEvent(Wire.encode(event)));
  }

  JsonNode poll(String query) throws IOException {
    return new ObjectMapper().readTree(get(POLL + query, Map.of()).body());
  }

  Answer get(String path, Map<String, String> headers) {
    return request("GET", path, headers, "");
  }

  Answer post(String body, Map<String, String> headers) {
    return request("POST", ACTIONS, headers, body);
  }

  /** By hand, since Java's client does not let a test choose the Host header. */
  private Answer request(String method, String path, Map<String, String> given, String body) {
    URI address = URI.create(url());
    Map<String, String> headers = new TreeMap<>();
    headers.put("Host", address.getAuthority());
    headers.put("Content-Type", "application/json");
    headers.put("Content-Length", String.valueOf(body.getBytes(UTF_8).length));
    headers.putAll(given);
    StringBuilder text = new StringBuilder(method + " " + path + " HTTP/1.0\r\n");
    headers.forEach((name, value) -> text.append(name + ": " + value + "\r\n"));
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.getOutputStream().write((text + "\r\n" + body).getBytes(UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Answer(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}

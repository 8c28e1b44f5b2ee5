package io.ramplan.stream;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.events.EventType;
import io.ramplan.stream.wire.Wire;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Just enough of a registry, which a test can take down. PythonClientTest uses a real one. */
public final class StubRegistry implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final List<String> schemas = new ArrayList<>();
  private final Map<EventType, Integer> ids = new EnumMap<>(EventType.class);
  private final HttpServer server;
  private volatile int failWith;
  private volatile String authorization;

  public StubRegistry() throws IOException {
    for (EventType type : EventType.inputs()) {
      ids.put(
          type,
          add(Files.readString(Path.of("schemas", type.recordClass().getSimpleName() + ".avsc"))));
    }
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Answers every request with this status, or properly again after 0. */
  public void failWith(int status) {
    failWith = status;
  }

  public String lastAuthorization() {
    return authorization;
  }

  public synchronized int add(String schema) {
    if (!schemas.contains(schema)) {
      schemas.add(schema);
    }
    return schemas.indexOf(schema) + 1;
  }

  /** In the Confluent wire format, whose body is that of the single-object encoding. */
  public byte[] encode(Event event) {
    byte[] single = Wire.encode(event);
    return frame(ids.get(EventType.of(event)), Arrays.copyOfRange(single, 10, single.length));
  }

  public static byte[] frame(int id, byte[] body) {
    return ByteBuffer.allocate(5 + body.length).put((byte) 0).putInt(id).put(body).array();
  }

  private synchronized void answer(HttpExchange exchange) throws IOException {
    authorization = exchange.getRequestHeaders().getFirst("Authorization");
    ObjectNode body = JSON.createObjectNode();
    int status = 200;
    if (failWith != 0) {
      status = failWith;
    } else if (exchange.getRequestMethod().equals("POST")) {
      body.put("id", add(JSON.readTree(exchange.getRequestBody()).get("schema").asText()));
    } else {
      int id = Integer.parseInt(exchange.getRequestURI().getPath().replace("/schemas/ids/", ""));
      if (id >= 1 && id <= schemas.size()) {
        body.put("schema", schemas.get(id - 1));
      } else {
        status = 404;
        body.put("error_code", 40403);
      }
    }
    byte[] bytes = JSON.writeValueAsBytes(body);
    // Otherwise each answer waits 40 ms for an acknowledgement of its headers.
    exchange.getResponseHeaders().set("Connection", "close");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}

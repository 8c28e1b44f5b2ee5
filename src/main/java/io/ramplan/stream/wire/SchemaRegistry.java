package io.ramplan.stream.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.config.ServiceConfig;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.avro.Schema;

/** The two calls of Confluent's REST API that a reader and a writer need. Thread-safe. */
final class SchemaRegistry {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
  private static final int NO_SUCH_SCHEMA = 40403;

  private record Answer(int status, JsonNode body) {}

  private final ServiceConfig.Registry config;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  SchemaRegistry(ServiceConfig.Registry config) {
    this.config = config;
  }

  /** Refuses an id only when the registry itself says that it has no Avro schema for it. */
  Schema schema(int id, Duration patience) {
    Answer answer = ask(request("/schemas/ids/" + id), patience);
    if (answer.status() == 404 && isFromARegistry(answer, patience)) {
      throw new BadInputException("the registry has no schema with the id " + id);
    }
    if (answer.status() != 200 || !answer.body().path("schema").isTextual()) {
      throw down(answer);
    }
    try {
      return new Schema.Parser().parse(answer.body().path("schema").asText());
    } catch (RuntimeException e) {
      throw new BadInputException(
          "schema " + id + " of the registry is not an Avro schema that stands alone", e);
    }
  }

  /** Returns the schema's id, which is the same each time. */
  int register(String subject, Schema schema, Duration patience) {
    String body = JSON.createObjectNode().put("schema", schema.toString()).toString();
    Answer answer =
        ask(
            request("/subjects/" + subject + "/versions")
                .header("Content-Type", MEDIA_TYPE)
                .POST(HttpRequest.BodyPublishers.ofString(body)),
            patience);
    if (answer.status() == 409 || answer.status() == 422) {
      throw new IllegalStateException(
          "the registry at %s refuses the schema for %s: %s"
              .formatted(config.url(), subject, answer.body().path("message").asText()));
    }
    if (answer.status() != 200 || !answer.body().path("id").isInt()) {
      throw down(answer);
    }
    return answer.body().path("id").asInt();
  }

  /** A proxy, or a wrong path in the address, answers 404 too. */
  private boolean isFromARegistry(Answer notFound, Duration patience) {
    return notFound.body().path("error_code").asInt() == NO_SUCH_SCHEMA
        || ask(request("/schemas/types"), patience).body().isArray();
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(config.url() + path))
            .header("Accept", MEDIA_TYPE + ", application/json");
    String credentials = config.credentials();
    return credentials == null
        ? request
        : request.header(
            "Authorization",
            "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8)));
  }

  private Answer ask(HttpRequest.Builder request, Duration patience) {
    Future<HttpResponse<String>> call =
        http.sendAsync(request.timeout(patience).build(), HttpResponse.BodyHandlers.ofString());
    try {
      HttpResponse<String> response = call.get(patience.toMillis(), TimeUnit.MILLISECONDS);
      return new Answer(response.statusCode(), parse(response.body()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw down("was not waited for");
    } catch (ExecutionException | TimeoutException e) {
      throw down("does not answer: " + Objects.requireNonNullElse(e.getCause(), e));
    } finally {
      call.cancel(true);
    }
  }

  private static JsonNode parse(String body) {
    try {
      return JSON.readTree(body);
    } catch (JsonProcessingException notJson) {
      return JSON.missingNode();
    }
  }

  private RegistryDownException down(Answer answer) {
    String advice =
        switch (answer.status()) {
          case 401, 403 -> ". Check registry.username and registry.password";
          case 200, 404 -> ", but not as a registry does. Check the path in registry.url";
          default -> "";
        };
    return down("answers with status " + answer.status() + advice);
  }

  private RegistryDownException down(String how) {
    return new RegistryDownException("the registry at " + config.url() + " " + how);
  }
}

package io.ramplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The page's own files, and d3 from its WebJar. None of them holds any data. */
final class Assets {
  static final String PAGE = "index.html";

  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
  private static final Pattern NAME = Pattern.compile("[a-z0-9-]+\\.(html|css|js|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private Assets() {}

  static Optional<String> find(String name) {
    if (!NAME.matcher(name).matches()) {
      return Optional.empty();
    }
    try (InputStream file =
        Assets.class.getResourceAsStream(name.equals("d3.js") ? D3 : "page/" + name)) {
      return file == null ? Optional.empty() : Optional.of(new String(file.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(String name) {
    return find(name).orElseThrow(() -> new IllegalStateException("the jar lacks " + name));
  }

  static String type(String name) {
    return Objects.requireNonNull(TYPES.get(name.substring(name.indexOf('.') + 1)))
        + ";charset=utf-8";
  }
}

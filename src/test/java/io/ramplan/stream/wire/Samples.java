package io.ramplan.stream.wire;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/**
 * A message of every kind as a released version wrote it: on each line its JSON, a tab, and its
 * single-object encoding in Base64. The file is never edited.
 */
final class Samples {
  record Sample(String json, String avroInBase64) {
    byte[] avro() {
      return Base64.getDecoder().decode(avroInBase64);
    }
  }

  private Samples() {}

  static List<Sample> released() {
    try {
      return Files.readAllLines(Path.of("src/test/resources/messages-1.tsv")).stream()
          .map(line -> line.split("\t", 2))
          .map(cells -> new Sample(cells[0], cells[1]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Object> all() {
    return released().stream().map(sample -> Wire.decode(sample.avro())).toList();
  }
}

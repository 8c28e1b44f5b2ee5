package io.ramplan.cli.publish;

import io.ramplan.formats.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The files of one {@code publish}, and the format of each. A pipe is copied, to be read twice. */
final class PublishFiles implements AutoCloseable {
  private static final int BYTES_SNIFFED = 4_096;

  enum Format {
    FOLDER,
    CSV,
    AIDX,
    JSON
  }

  record Source(Path path, Format format) {}

  private final List<Source> sources = new ArrayList<>();
  private final Map<Path, Path> pipesByCopy = new LinkedHashMap<>();

  PublishFiles(List<Path> files) {
    for (Path file : files) {
      try {
        Path readable = Files.isRegularFile(file) || Files.isDirectory(file) ? file : copy(file);
        sources.add(
            new Source(readable, Files.isDirectory(file) ? Format.FOLDER : format(readable)));
      } catch (IOException e) {
        close();
        throw TextFiles.unreadable(file, e);
      }
    }
  }

  List<Source> sources() {
    return sources;
  }

  /** The message, with each file under the name that the user gave it. */
  String asNamed(String message) {
    String named = message;
    for (Map.Entry<Path, Path> pipe : pipesByCopy.entrySet()) {
      named = named.replace(pipe.getKey().toString(), pipe.getValue().toString());
    }
    return named;
  }

  private Path copy(Path pipe) throws IOException {
    try (InputStream bytes = pipe.toString().equals("-") ? System.in : Files.newInputStream(pipe)) {
      Path copy = Files.createTempFile("ramplan-", ".piped");
      pipesByCopy.put(copy, pipe);
      try (OutputStream out = Files.newOutputStream(copy)) {
        bytes.transferTo(out);
      }
      return copy;
    }
  }

  /**
   * By the first sign in any encoding. A title may start with a bracket, so the name counts too.
   */
  private static Format format(Path file) throws IOException {
    String start;
    try (InputStream bytes = Files.newInputStream(file)) {
      start =
          new String(bytes.readNBytes(BYTES_SNIFFED), StandardCharsets.ISO_8859_1)
              .replaceAll("[^!-~]", "");
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (start.matches("(<[?!]|<[\\w:]*(IATA_|Envelope)).*") || name.endsWith(".xml")) {
      return Format.AIDX;
    }
    if (start.matches("\\[?\\{.*") || name.matches(".*\\.(json|jsonl|ndjson)")) {
      return Format.JSON;
    }
    return start.startsWith("<") && !name.matches(".*\\.[ct]sv") ? Format.AIDX : Format.CSV;
  }

  @Override
  public void close() {
    pipesByCopy.keySet().forEach(copy -> copy.toFile().delete());
  }
}

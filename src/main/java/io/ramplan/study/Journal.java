package io.ramplan.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.instance.Case;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A study's results on disk, so that it can resume: its settings, and then a line per case. */
final class Journal implements Closeable {
  private static final int FORMAT = 1;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private record Header(int format, StudySettings settings) {}

  private record Key(String instance, @Nullable Double strength, long digest) {}

  private final Path path;
  private final FileChannel file;
  private final Map<Key, CaseResult> results = new HashMap<>();

  private Journal(Path path, FileChannel file) {
    this.path = path;
    this.file = file;
  }

  /** Opens or begins a journal. One with other settings, or in use, is refused and left alone. */
  static Journal open(Path path, StudySettings settings) throws IOException {
    FileChannel file =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      if (file.tryLock() == null) {
        throw new BadInputException(path + ": another study is writing to it");
      }
      Journal journal = new Journal(path, file);
      journal.resume(settings);
      return journal;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  synchronized Optional<CaseResult> find(Case problem) {
    return Optional.ofNullable(
        results.get(
            new Key(problem.file().name(), problem.strength(), Digest.of(problem.instance()))));
  }

  synchronized void add(CaseResult result) throws IOException {
    append(result);
    remember(result);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void resume(StudySettings settings) throws IOException {
    byte[] bytes = Channels.newInputStream(file).readAllBytes();
    if (bytes.length == 0) {
      append(new Header(FORMAT, settings));
      return;
    }
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    List<String> lines = new String(bytes, 0, whole, StandardCharsets.UTF_8).lines().toList();
    checkHeader(lines.isEmpty() ? "" : lines.get(0), settings);
    for (int index = 1; index < lines.size(); index++) {
      CaseResult result = parse(lines.get(index), index + 1, CaseResult.class);
      if (!Planner.ALL.stream().map(Planner::name).allMatch(result.planners()::containsKey)) {
        throw new BadInputException(path + ": line " + (index + 1) + ": lacks a planner");
      }
      remember(result);
    }
    // A line that a crash cut short is run again.
    file.truncate(whole);
  }

  private void checkHeader(String line, StudySettings settings) {
    JsonNode format = parse(line, 1, JsonNode.class).path("format");
    if (format.asInt() != FORMAT) {
      throw new BadInputException(
          path + ": line 1: the format is '" + format + "', but only " + FORMAT + " is known");
    }
    StudySettings kept = parse(line, 1, Header.class).settings();
    if (!settings.equals(kept)) {
      throw new BadInputException(
          "%s: was begun with %s, not %s. Give the same options, or another --out"
              .formatted(path, JSON.valueToTree(kept), JSON.valueToTree(settings)));
    }
  }

  private <T> T parse(String line, int number, Class<T> type) {
    try {
      return JSON.readValue(line, type);
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          path + ": line " + number + ": is not a line of a study: " + e.getOriginalMessage());
    }
  }

  private void remember(CaseResult result) {
    results.put(new Key(result.instance(), result.strength(), result.digest()), result);
  }

  private void append(Object line) throws IOException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(JSON.writeValueAsString(line) + "\n");
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }
}

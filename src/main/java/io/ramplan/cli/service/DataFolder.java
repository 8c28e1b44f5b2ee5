package io.ramplan.cli.service;

import io.ramplan.formats.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** A service's hold on its folder. Two brokers on the same data would corrupt it. */
final class DataFolder implements AutoCloseable {
  private final FileChannel lock;

  DataFolder(Path folder) {
    try {
      lock =
          FileChannel.open(
              Files.createDirectories(folder).resolve("lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
      if (!tryLock()) {
        lock.close();
        throw new BadInputException(
            folder + ": another ramplan is using this folder. Stop it, or give --data-dir");
      }
    } catch (IOException e) {
      throw new BadInputException(folder + ": cannot keep data here: " + e, e);
    }
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}

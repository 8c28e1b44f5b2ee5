package io.ramplan.study;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.instance.Case;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs the cases that its journal lacks, several at once, and records each as it ends. */
public final class Study implements Closeable {
  private final StudySettings settings;
  private final Journal journal;
  private final int threads;
  private final ExecutorService workers;
  private final Set<String> names = new HashSet<>();
  private final List<CompletableFuture<CaseResult>> results = new ArrayList<>();

  public Study(Path journal, StudySettings settings, int threads) throws IOException {
    this.settings = settings;
    this.journal = Journal.open(journal, settings);
    this.threads = threads;
    this.workers = Executors.newFixedThreadPool(threads);
  }

  /** Starts the cases of one file, and returns once the threads are about to run out of work. */
  public void add(List<Case> ofOneFile) {
    String name = ofOneFile.get(0).file().name();
    if (!names.add(name)) {
      throw new BadInputException(name + ": two files have this name, by which results are kept");
    }
    for (Case problem : ofOneFile) {
      results.add(
          journal
              .find(problem)
              .map(CompletableFuture::completedFuture)
              .orElseGet(() -> CompletableFuture.supplyAsync(() -> run(problem), workers)));
    }
    results.subList(0, Math.max(0, results.size() - 2 * threads)).forEach(CompletableFuture::join);
  }

  /** Waits for all cases. */
  public Findings findings() {
    return new Findings(results.stream().map(CompletableFuture::join).toList(), settings);
  }

  @Override
  public void close() throws IOException {
    // Closed first, so that a solve which is cut short cannot be recorded as a result.
    try {
      journal.close();
    } finally {
      workers.shutdownNow();
    }
  }

  private CaseResult run(Case problem) {
    CaseResult result = CaseStudy.run(problem, settings);
    try {
      journal.add(result);
    } catch (IOException e) {
      throw new UncheckedIOException("the journal cannot be written: " + e, e);
    }
    return result;
  }
}

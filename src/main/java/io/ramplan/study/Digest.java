package io.ramplan.study;

import io.ramplan.model.Distribution;
import io.ramplan.model.Headcount;
import io.ramplan.model.Instance;
import io.ramplan.model.Mode;
import io.ramplan.model.Task;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/**
 * A checksum of a case's figures, by which a journal tells that its file has changed. It is stored.
 */
final class Digest {
  private final CRC32 sum = new CRC32();

  private Digest() {}

  static long of(Instance instance) {
    Digest digest = new Digest();
    digest.add(instance.serviceLevel(), instance.horizonStart());
    digest.add(instance.workforce().at(instance.horizonStart()));
    List<String> places = new ArrayList<>(List.of(instance.depot()));
    instance.tasks().forEach(task -> places.add(task.place()));
    for (Task task : instance.tasks()) {
      digest.add(task.earliestStart(), task.latestFinish(), task.hardLatestFinish(), task.weight());
      for (Mode mode : task.modes()) {
        digest.add(mode.duration());
        digest.add(mode.formation().workers());
      }
      int bin = instance.travel().binAt(task.earliestStart());
      for (String place : places) {
        digest.add(instance.travel().leg(bin, place, task.place()));
        digest.add(instance.travel().leg(bin, task.place(), place));
      }
    }
    return digest.sum.getValue();
  }

  private void add(Distribution leg) {
    add(leg.min());
    add(leg.probabilities());
  }

  private void add(Headcount workers) {
    for (int level = 0; level < workers.levels(); level++) {
      add(workers.at(level));
    }
  }

  private void add(double... values) {
    for (double value : values) {
      sum.update(ByteBuffer.allocate(Float.BYTES).putFloat((float) value).array());
    }
  }
}

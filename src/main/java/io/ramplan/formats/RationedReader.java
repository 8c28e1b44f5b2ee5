package io.ramplan.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;

/** Text of any length, of which no one item may run on until it fills the memory. */
public final class RationedReader extends Reader {
  private static final int RATION = 1_000_000;

  private final Reader text;
  private final Supplier<String> item;
  private int left = RATION;

  /** Refuses an item that is too long under the name that {@code item} then gives. */
  public RationedReader(Reader text, Supplier<String> item) {
    this.text = text;
    this.item = item;
  }

  /** The next item starts. */
  public void renew() {
    left = RATION;
  }

  @Override
  public int read(char[] buffer, int start, int length) throws IOException {
    if (left < 0) {
      throw new BadInputException(item.get() + " is longer than the limit of 1 MB");
    }
    int count = text.read(buffer, start, length);
    left -= Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}

package io.ramplan.stream.client;

import io.ramplan.dispatch.event.Event;
import io.ramplan.stream.wire.Wire;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;

/** Holds events in a temporary file, so that input of any size is checked before any is sent. */
public final class EventSpool implements AutoCloseable {
  private final FileChannel file;
  private final DataOutputStream out;
  private long size;

  public EventSpool() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("ramplan-", ".events"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
  }

  /** Refuses, with a {@code BadInputException}, an event that Kafka could not carry. */
  public void add(Event event) {
    byte[] bytes = Wire.encode(event);
    // Refuses a station's code that the service would.
    Wire.stationOf(bytes, null);
    try {
      out.writeInt(bytes.length);
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    size++;
  }

  public long size() {
    return size;
  }

  /** Hands on all the events, in order. None may be added afterwards. */
  public void drain(Consumer<Event> each) throws IOException {
    drainEncoded(bytes -> each.accept(Wire.decodeEvent(bytes)));
  }

  /** Likewise, as they go on the wire. */
  public void drainEncoded(Consumer<byte[]> each) throws IOException {
    out.flush();
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
    for (long left = size; left > 0; left--) {
      each.accept(in.readNBytes(in.readInt()));
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}

package io.ramplan.stream.wire;

import io.ramplan.formats.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.Nullable;

/** The binary body of a record, after whatever header names its schema. */
final class AvroBody {
  private static final GenericData DATA = new GenericData().setFastReaderEnabled(false);

  private final Schema writer;
  private final GenericDatumReader<GenericRecord> reading;

  /** Reads what was written with one schema as the other. */
  AvroBody(Schema writer, Schema reader) {
    this.writer = writer;
    // A collection grows as its items really come, so a false length cannot exhaust the heap.
    this.reading =
        new GenericDatumReader<>(writer, reader, DATA) {
          @Override
          protected Object newArray(@Nullable Object old, int size, Schema schema) {
            return new ArrayList<>();
          }

          @Override
          protected Object newMap(@Nullable Object old, int size) {
            return new LinkedHashMap<>();
          }
        };
  }

  GenericRecord read(byte[] bytes, int start) {
    // Unlike the decoders for streams, this one checks a string's length against what is left.
    BinaryDecoder decoder =
        DecoderFactory.get().binaryDecoder(bytes, start, bytes.length - start, null);
    String fault;
    try {
      GenericRecord record = reading.read(null, decoder);
      if (decoder.isEnd()) {
        return record;
      }
      fault = "more bytes follow its end";
    } catch (EOFException e) {
      fault = "it ends too soon";
    } catch (IOException | RuntimeException e) {
      fault = String.valueOf(e.getMessage());
    } catch (StackOverflowError e) {
      // A registered schema may add a field that contains itself.
      fault = "it is nested too deeply";
    }
    throw new BadInputException("not a valid " + writer.getName() + ": " + fault);
  }

  /** A body's first field, which must be text. It is empty if the body is damaged. */
  static String firstText(byte[] bytes, int start) {
    try {
      return DecoderFactory.get()
          .binaryDecoder(bytes, start, bytes.length - start, null)
          .readString();
    } catch (IOException | RuntimeException damaged) {
      return "";
    }
  }

  static byte[] write(byte[] header, GenericRecord record) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
    bytes.writeBytes(header);
    try {
      new GenericDatumWriter<GenericRecord>(record.getSchema(), DATA)
          .write(record, EncoderFactory.get().directBinaryEncoder(bytes, null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}

package io.ramplan.stream.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.EventJson;
import io.ramplan.formats.events.EventType;
import io.ramplan.stream.StubRegistry;
import io.ramplan.stream.wire.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages valid records, as bytes and as values, in every encoding. */
final class Mutations {
  private static final byte[] HUGE_LENGTH = {-128, -1, -1, -1, 14};
  private static final List<String> ODD_VALUES =
      List.of(
          "0",
          "-1",
          "1",
          "2147483647",
          "9223372036854775807",
          "1e308",
          "-1e308",
          "1e-320",
          "0.999999",
          "1e999999999",
          "null",
          "true",
          "[]",
          "{}",
          "[null]",
          "\"\"",
          "\" \"",
          "\"/\"",
          "\"\\u0000\"",
          "\"\\ud800\"",
          "\"depot\"",
          "\"UNKNOWN\"",
          "\"PT0S\"",
          "\"-PT1H\"",
          "\"P365D\"",
          "\"PT0.001S\"",
          "\"2000-01-01T00:00:00Z\"",
          "\"2199-12-31T23:59:59Z\"",
          "\"" + "x".repeat(5_000) + "\"",
          "[".repeat(5_000));

  private static final Pattern XML_VALUE = Pattern.compile("(?<=>)[^<\\s]+(?=<)|(?<==')[^']+");
  private static final List<String> ODD_XML =
      List.of(
          "&#0;",
          "&#xD800;",
          "&unknown;",
          "<![CDATA[<]]>",
          "<a>".repeat(5_000),
          "<a>".repeat(5_000) + "</a>".repeat(5_000),
          "0001-01-01",
          "9999-12-31",
          "+999999999-12-31",
          "0001-01-01T00:00:00Z",
          "+999999999-12-31T23:59:59Z",
          "2026-02-30T24:00:00+19:00");

  private final Random random;
  private final StubRegistry registry;

  Mutations(long seed, StubRegistry registry) {
    this.random = new Random(seed);
    this.registry = registry;
  }

  byte[] of(Event event) {
    byte[] json = EventJson.line(event).getBytes(UTF_8);
    if (random.nextBoolean()) {
      return damaged(encoded(event, json));
    }
    byte[] odd = withAnOddValue(event);
    try {
      return encoded(Wire.decodeEvent(odd), odd);
    } catch (BadInputException onlyJsonCanSayIt) {
      return odd;
    }
  }

  /** Damages the bytes, or puts an odd value in an element or an attribute. */
  byte[] ofXml(String message) {
    if (random.nextInt(3) == 0) {
      return damaged(message.getBytes(UTF_8));
    }
    List<MatchResult> values = XML_VALUE.matcher(message).results().toList();
    MatchResult value = values.get(random.nextInt(values.size()));
    List<String> choice = random.nextBoolean() ? ODD_XML : ODD_VALUES;
    String odd = choice.get(random.nextInt(choice.size())).replace("\"", "");
    return (message.substring(0, value.start()) + odd + message.substring(value.end()))
        .getBytes(UTF_8);
  }

  private byte[] encoded(Event event, byte[] json) {
    return switch (random.nextInt(3)) {
      case 0 -> Wire.encode(event);
      case 1 -> registry.encode(event);
      default -> json;
    };
  }

  private byte[] withAnOddValue(Event event) {
    ObjectNode root = EventJson.fields(event).put("type", EventType.of(event).word());
    List<Map.Entry<String, JsonNode>> fields = new ArrayList<>();
    collect(root, fields);
    String odd = ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
    fields.get(random.nextInt(fields.size())).setValue(root.textNode("?"));
    return root.toString().replace("\"?\"", odd).getBytes(UTF_8);
  }

  private static void collect(JsonNode node, List<Map.Entry<String, JsonNode>> fields) {
    fields.addAll(node.properties());
    node.forEach(child -> collect(child, fields));
  }

  private byte[] damaged(byte[] record) {
    int at = random.nextInt(record.length);
    switch (random.nextInt(5)) {
      case 0 -> record[at] ^= (byte) (1 << random.nextInt(8));
      case 1 -> record[at] = (byte) random.nextInt();
      case 2 ->
          System.arraycopy(
              HUGE_LENGTH, 0, record, at, Math.min(HUGE_LENGTH.length, record.length - at));
      case 3 -> {
        return Arrays.copyOf(record, Math.max(1, at));
      }
      default -> {
        return Arrays.copyOf(record, random.nextInt(100) == 0 ? 1_010_000 : record.length + at);
      }
    }
    return record;
  }
}

package io.ramplan.formats.aidx;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.TextFiles;
import io.ramplan.formats.events.EventSink;
import io.ramplan.formats.events.Gathered;
import io.ramplan.formats.events.JsonValues;
import io.ramplan.formats.flights.StatusWords;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads notifications and responses, in a SOAP envelope or not, one leg at a time.
 *
 * <p>A fault of the whole message throws a {@link BadInputException}. A fault of one leg goes to
 * the sink, and the reading goes on.
 *
 * @param station whose events these are. With none, each leg goes to the airport that it tells of
 * @param received stands in for a message's missing time stamp
 */
public record AidxReader(@Nullable String station, StatusWords statuses, Instant received) {
  private static final Set<String> MESSAGES =
      Set.of("IATA_AIDX_FlightLegNotifRQ", "IATA_AIDX_FlightLegRS");
  private static final long LARGEST_FILE = 200_000_000;
  private static final int STARTS_WITHIN = 256;

  /** A tag, after any byte-order mark. A leading zero would be the Confluent wire format. */
  private static final Pattern XML_START =
      Pattern.compile("(\\xEF\\xBB\\xBF|\\xFF\\xFE[\\s\\x00]*|\\xFE\\xFF[\\s\\x00]*)?\\s*<");

  public static boolean isXml(byte[] record) {
    int length = Math.min(record.length, STARTS_WITHIN);
    return XML_START
        .matcher(new String(record, 0, length, StandardCharsets.ISO_8859_1))
        .lookingAt();
  }

  public Gathered read(byte[] record) {
    Gathered gathered = new Gathered();
    try {
      read("the record", new ByteArrayInputStream(record), gathered);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return gathered;
  }

  public void read(Path file, EventSink sink) {
    try (InputStream bytes = Files.newInputStream(file)) {
      if (Files.size(file) > LARGEST_FILE) {
        throw new BadInputException(file + ": larger than the limit of 200 MB for one message");
      }
      read(file.toString(), bytes, sink);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private void read(String source, InputStream bytes, EventSink sink) throws IOException {
    try (XmlText text = new XmlText(source, bytes)) {
      try {
        if (!readMessages(text, sink)) {
          throw new BadInputException(
              source + ": this XML holds no IATA_AIDX_FlightLegNotifRQ or IATA_AIDX_FlightLegRS");
        }
      } catch (XMLStreamException e) {
        if (e.getNestedException() instanceof IOException unreadable) {
          throw unreadable;
        }
        throw malformed(
            e.getLocation() == null ? source : text.place(e.getLocation().getLineNumber()), e);
      }
    } catch (CharacterCodingException e) {
      throw new BadInputException(
          source + ": the text is not in the encoding that it declares; save it as UTF-8", e);
    }
  }

  private boolean readMessages(XmlText text, EventSink sink) throws XMLStreamException {
    XmlCursor xml = new XmlCursor(text);
    Instant sent = null;
    int messageDepth = 0;
    while (xml.nextElement()) {
      String place = xml.place();
      boolean inMessage = xml.depth() == messageDepth + 1;
      if (MESSAGES.contains(xml.name())) {
        sent = timeStamp(place, xml.attributes().getOrDefault("TimeStamp", ""));
        messageDepth = xml.depth();
      } else if (sent != null && inMessage && xml.name().equals("FlightLeg")) {
        new LegReader(station, statuses, sent, place, xml.element(), sink).read();
        text.reader().renew();
      } else if (xml.name().equals(sent == null ? "Fault" : "Errors")) {
        throw new BadInputException(
            place + ": the sender reports an error: " + words(xml.element()));
      }
    }
    return sent != null;
  }

  private Instant timeStamp(String place, String text) {
    try {
      return text.isEmpty() ? received : XmlTimes.instant(text, "TimeStamp");
    } catch (IllegalArgumentException e) {
      throw new BadInputException(place + ": " + e.getMessage(), e);
    }
  }

  private static String words(Element error) {
    return JsonValues.shorten(
        error
            .textAt("faultstring")
            .or(() -> error.textAt("Reason", "Text"))
            .or(() -> error.textAt("Error"))
            .or(() -> error.all("Error").stream().map(at -> at.attribute("ShortText")).findFirst())
            .orElse("no reason is given"));
  }

  private static BadInputException malformed(String place, XMLStreamException problem) {
    String cause =
        Objects.requireNonNullElse(problem.getMessage(), "").replaceFirst("(?s).*?Message: ", "");
    return new BadInputException(
        place + ": not one well-formed XML document: " + cause.replaceFirst("\\.\\s*$", ""),
        problem);
  }
}

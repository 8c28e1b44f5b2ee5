package io.ramplan.formats.aidx;

import static io.ramplan.formats.aidx.Messages.identifier;
import static io.ramplan.formats.aidx.Messages.leg;
import static io.ramplan.formats.aidx.Messages.stand;
import static io.ramplan.formats.aidx.Messages.status;
import static io.ramplan.formats.aidx.Messages.time;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.FlightUpdate.Clearable;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.events.Gathered;
import io.ramplan.formats.flights.StatusWords;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AidxReaderTest {
  private static final String IN = "XA 012 OSL HUB 2025-06-02";
  private static final String OUT = "XA 13 HUB CPH 2025-06-02";
  private static final String NOON = "2025-06-02T12:00:00Z";
  private static final String BOTH_ENDS =
      time("OFB", "SCT", "2025-06-02T10:00:00Z")
          + time("ONB", "SCT", NOON)
          + stand("Actual", "Departure", "D1")
          + stand("Planned", "Arrival", "A1")
          + stand("Actual", "Arrival", "Süd 2");

  @Test
  void takesOnlyWhatBelongsToThisEndOfThisLeg() {
    String others =
        "<CodeShareInfo><Airline>XB</Airline><FlightNumber>9</FlightNumber></CodeShareInfo>"
            + time("TDN", "ACT", "2025-06-02T12:05:00Z");

    FlightUpdate update =
        only("HUB-T1", leg(IN, others, BOTH_ENDS, time("ONB", "EST", "2025-06-02T14:15+02:00")));

    assertThat(update.station()).isEqualTo("HUB-T1");
    assertThat(update.at()).isEqualTo("2025-06-02T09:00:00Z");
    assertThat(update.leg().series()).isEqualTo("XA12-from-OSL");
    assertThat(update.leg().scheduled()).isEqualTo(NOON);
    assertThat(update.estimated()).isEqualTo("2025-06-02T12:15:00Z");
    assertThat(update.actual()).isNull();
    assertThat(update.status()).isNull();
    assertThat(update.stand()).isEqualTo("Süd 2");
    assertThat(only("OSL", leg(IN, BOTH_ENDS)).stand()).isEqualTo("D1");
  }

  @Test
  void withNoStationTheLegMustShowItsEnd() {
    assertThat(only(null, leg(OUT, time("OFB", "TAR", NOON))).station()).isEqualTo("HUB");
    assertThat(read(null, message(leg(IN, BOTH_ENDS))).refusals())
        .singleElement()
        .asString()
        .contains("line 2", "which end is here");
  }

  @Test
  void nilTakesAValueBack() {
    String nil =
        "<OperationTime OperationQualifier='ONB' TimeType='EST' xsi:nil='true'/>"
            + "<AirportResources><Resource><AircraftParkingPosition xsi:nil='true'/></Resource></AirportResources>";

    assertThat(only("HUB", leg(IN, nil)).cleared())
        .containsExactly(Clearable.ESTIMATED, Clearable.STAND);
    assertThat(only("HUB", leg(IN)).cleared()).isEmpty();
  }

  @Test
  void aDepartureKnowsItsInboundLeg() {
    String link =
        "<AssociatedFlightLegAircraft FlightSequence='%s'>%s</AssociatedFlightLegAircraft>";

    FlightUpdate update =
        only(
            "HUB",
            leg(
                OUT,
                link.formatted("downline", identifier("XA 14 CPH HUB 2025-06-02")),
                link.formatted("upline", identifier(IN))));

    assertThat(update.inbound().series()).isEqualTo("XA12-from-OSL");
  }

  @ParameterizedTest
  @CsvSource({
    "DX, CANCELLED",
    "NOP, CANCELLED",
    "DV, DIVERTED",
    "GRT, OPERATING",
    "DX SCH, CANCELLED",
    "OP DX, CANCELLED",
    "DX SQ, OPERATING"
  })
  void readsStatuses(String codes, FlightStatus expected) {
    String[] data = Stream.of(codes.split(" ", -1)).map(Messages::status).toArray(String[]::new);

    assertThat(only("HUB", leg(IN, data)).status()).isEqualTo(expected);
  }

  @Test
  void aDiversionIsAnArrivalWhereItLands() {
    String diverted =
        leg(
            IN,
            status("DV"),
            "<PlannedArrivalAptHistory>HUB</PlannedArrivalAptHistory><PlannedArrivalAptHistory>ALT</PlannedArrivalAptHistory>");

    assertThat(only("HUB", diverted).status()).isEqualTo(FlightStatus.DIVERTED);
    assertThat(only("ALT", diverted).status()).isEqualTo(FlightStatus.OPERATING);
  }

  @Test
  void aSecondAttemptIsALegOfItsOwn() {
    String again = leg(OUT).replace("</OriginDate>", "</OriginDate><RepeatNumber>2</RepeatNumber>");

    assertThat(only("HUB", again).leg().series()).isEqualTo("XA13.2-to-CPH");
  }

  @Test
  void oneBadOrForeignLegIsToldAndTheRestAreRead() {
    Gathered read =
        read(
            "HUB",
            message(leg(IN, time("ONB", "EST", "soon")), leg("XA 1 OSL CPH 2025-06-02"), leg(OUT)));

    assertThat(read.refusals()).singleElement().asString().contains("line 2", "\"soon\"");
    assertThat(read.warnings())
        .singleElement()
        .asString()
        .contains("line 3", "does not call at HUB");
    assertThat(read.events()).hasSize(1);
  }

  @Test
  void anEnvelopeAResponseAPrefixOrAnEncodingChangesNothing() {
    String plain = message(leg(IN, BOTH_ENDS));
    String prefixed = plain.replaceAll("<(/?)", "<$1a:").replace("xmlns=", "xmlns:a=");
    String soap =
        "<s:Envelope xmlns:s='http://schemas.xmlsoap.org/soap/envelope/'><s:Header/><s:Body>%s</s:Body></s:Envelope>"
            .formatted(plain.replace("NotifRQ", "RS"));
    String declared = "\n<?xml version='1.0' encoding='%s'?>" + plain;

    for (byte[] bytes :
        List.of(
            prefixed.getBytes(UTF_8),
            soap.getBytes(UTF_8),
            declared.formatted("UTF-16").getBytes(UTF_8),
            declared.formatted("UTF-8").getBytes(Charset.forName("UTF-16")),
            declared.formatted("windows-1252").getBytes(Charset.forName("windows-1252")))) {
      assertThat(AidxReader.isXml(bytes)).isTrue();
      assertThat(reader("HUB").read(bytes)).isEqualTo(read("HUB", plain));
    }
    assertThat(AidxReader.isXml(new byte[] {0, 0, 0, 0, '<'})).isFalse();
  }

  @Test
  void aDoctypeIsRefusedAndItsFileIsNotRead(@TempDir Path folder) throws IOException {
    Path own = Files.writeString(folder.resolve("own.txt"), "<<PRIVATE");
    String body = message(leg(IN, stand("Actual", "Arrival", "&x;")));

    for (String doctype :
        List.of(
            "<!DOCTYPE a [<!ENTITY x SYSTEM '" + own.toUri() + "'>]>",
            "<!DOCTYPE a SYSTEM '" + own.toUri() + "'>",
            "<!DOCTYPE a [<!ENTITY y 'A'><!ENTITY x '&y;&y;'>]>")) {
      assertRefused(doctype + body, "line 1: a DOCTYPE is refused");
    }
  }

  @Test
  void depthAndTheSizeOfALegAreBoundedButNotTheNumberOfLegs() {
    assertRefused(message(leg(IN, "<a>".repeat(100))), "deeper than the limit of 64");
    assertRefused(message(leg(IN, "<!--" + "x".repeat(2_000_000) + "-->")), "limit of 1 MB");
    String many = String.join("", Collections.nCopies(2_000, leg(IN, BOTH_ENDS)));
    assertThat(read("HUB", message(many)).events()).hasSize(2_000);
  }

  @Test
  void whatIsNoFlightMessageIsRefusedWithItsCause() {
    assertRefused("<html/>", "holds no IATA_AIDX_FlightLegNotifRQ");
    assertRefused(message(leg(IN)).replace("</LegData>", ""), "line 2: not one well-formed");
    assertRefused("<Envelope><Fault><faultstring>Busy</faultstring></Fault></Envelope>", "Busy");
    assertRefused(message("<Errors><Error ShortText='No access'/></Errors>"), "No access");
  }

  private static void assertRefused(String xml, String cause) {
    assertThatThrownBy(() -> read("HUB", xml))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static FlightUpdate only(String station, String leg) {
    Gathered read = read(station, message(leg));
    assertThat(read.refusals()).isEmpty();
    assertThat(read.events()).hasSize(1);
    return (FlightUpdate) read.events().get(0);
  }

  private static String message(String... legs) {
    return Messages.notification("2025-06-02T09:00:00", legs);
  }

  private static Gathered read(String station, String xml) {
    return reader(station).read(xml.getBytes(UTF_8));
  }

  private static AidxReader reader(String station) {
    return new AidxReader(station, StatusWords.STANDARD, Instant.EPOCH);
  }
}

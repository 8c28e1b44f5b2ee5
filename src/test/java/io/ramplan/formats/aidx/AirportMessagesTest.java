package io.ramplan.formats.aidx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ramplan.dispatch.event.FlightStatus;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.formats.events.Gathered;
import io.ramplan.formats.flights.StatusWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real airports' messages, against values that were read off the XML. */
class AirportMessagesTest {
  private static final Path FOLDER = Path.of("../shared/data/aidx");

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      lgw,                                                  LGW, VS808P-from-LHR, 2018-06-03, 19:50, 19:37, 19:36,    , 346, OPERATING,
      wsi_Arrival_ETA_LATE_30MIN_STA,                       WSI, JQ355-from-DRW,  2025-09-10, 10:00, 10:30,      , 20R, 73W, OPERATING,
      wsi_Arrival_with_OperationTime_and_Resource_TDN_ONB,  WSI, JQ255-from-OOL,  2025-09-05, 09:15, 09:15, 09:15, 22L, 320, OPERATING,
      wsi_Arrival_with_OperationalStatus_DX_Cancelled,      WSI, QF472-from-BNE,  2025-09-05, 10:00, 10:00,      , 23R, 73W, CANCELLED,
      wsi_Departure_ETD_LATE_10MIN_STD,                     WSI, JQ256-to-OOL,    2025-09-10, 10:15, 10:25,      , 19R, 320, OPERATING, JQ255-from-OOL
      wsi_Departure_with_OperationTime_GCL_Gate_Close_XMIDS, WSI, VA619-to-MEL,   2025-09-08, 07:30, 07:30,      , 19R, 320, OPERATING, VA619-from-OOL
      wsi_Departure_with_OperationTime_and_Resource_OFB_TKO, WSI, QF215-to-DXB,   2025-09-05, 10:00, 10:00, 10:00, 24L, 77L, OPERATING, QF215-from-MEL
      wsi_Departure_with_OperationalStatus_NOP_NotOperating, WSI, 6X447-to-ADL,   2025-09-05, 11:30, 11:30,      , 22L, 320, CANCELLED,
      wsi_JQ355_Departure_Gate_19A,                         WSI, JQ355-to-ADL,    2025-09-10, 11:00, 11:00,      , 19L, 73W, OPERATING, JQ355-from-DRW
      wsi_JQ355_Departure_Gate_21B,                         WSI, JQ355-to-ADL,    2025-09-10, 11:00, 11:00,      , 21R, 73W, OPERATING, JQ355-from-DRW
      """)
  void givesTheLegItsTimesItsStandAndItsStatus(
      String file,
      String airport,
      String series,
      LocalDate day,
      String scheduled,
      String estimated,
      String actual,
      String stand,
      String aircraft,
      FlightStatus status,
      String inbound) {
    assumeTrue(Files.exists(FOLDER), "the airports' messages are not in ../shared");
    for (String station : Arrays.asList(airport, null)) {
      Gathered read = new Gathered();
      new AidxReader(station, StatusWords.STANDARD, Instant.EPOCH)
          .read(FOLDER.resolve(file + ".xml"), read);

      assertThat(read.refusals()).isEmpty();
      assertThat(read.warnings()).isEmpty();
      assertThat(read.events()).hasSize(1);
      FlightUpdate update = (FlightUpdate) read.events().get(0);
      assertThat(update.station()).isEqualTo(airport);
      assertThat(update.leg().series()).isEqualTo(series);
      assertThat(update.leg().originDate()).isEqualTo(day);
      assertThat(update.leg().scheduled()).isEqualTo(at(day, scheduled));
      assertThat(update.estimated()).isEqualTo(at(day, estimated));
      assertThat(update.actual()).isEqualTo(at(day, actual));
      assertThat(update.stand()).isEqualTo(stand);
      assertThat(update.aircraftType()).isEqualTo(aircraft);
      assertThat(update.status()).isEqualTo(status);
      assertThat(update.inbound() == null ? null : update.inbound().series()).isEqualTo(inbound);
    }
  }

  private static Instant at(LocalDate day, String time) {
    return time == null ? null : Instant.parse(day + "T" + time + ":00Z");
  }
}

package io.ramplan.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ramplan.formats.csv.CsvOptions.DateOrder;
import io.ramplan.formats.csv.CsvOptions.DecimalMark;
import io.ramplan.formats.csv.CsvOptions.RepeatedHour;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  private static final Column NAME = Column.required("stand_name stand");
  private static final Column VALUE = Column.required("value");
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final CsvOptions IN_BERLIN = CsvOptions.NONE.orZone(BERLIN);

  @TempDir Path folder;
  private final List<String> told = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stand_name,value\nSüd 1,7\nB,8",
        "\uFEFFStand Name;VALUE\r\nSu\u0308d\u00a01;7\r\n;\r\n\r\nB;8\r\n",
        "value\tnote\tstand\r7\tx, y\tSüd 1\r8\t\tB\r",
        "Stands, \"as of May\nsep=|\n\n\"stand\" | \"value\"|\n \"Süd 1\" | 7|\nstand|value|\nB|8|",
        "```csv\nstand,value\nSüd 1,7\n   \nB,8\n```\n"
      })
  void readsEveryLayoutAlike(String text) throws IOException {
    assertThat(read(text, CsvOptions.NONE, this::both)).containsExactly("Süd 1=7", "B=8");
    assertThat(told).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, 0", "UTF-16LE, 0", "x-UTF-16LE-BOM, 0", "windows-1252, 1"})
  void readsCommonEncodingsAndTellsOfAGuess(String encoding, int notes) throws IOException {
    assertThat(read("stand,value\nSüd,7".getBytes(encoding), CsvOptions.NONE, this::both))
        .containsExactly("Süd=7");
    assertThat(told).hasSize(notes);
  }

  @Test
  void asksForAnEncodingThatItCannotTell() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "stand,value\nA,1\nПеррон,7".getBytes(cyrillic);

    assertThatThrownBy(() -> read(bytes, CsvOptions.NONE, this::both))
        .hasMessageContainingAll("line 3", "--encoding");
    assertThat(read(bytes, new CsvOptions(cyrillic, null, null, null, null, Map.of()), this::both))
        .contains("Перрон=7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1234.5|1234.5",
        "1234,5|1234.5",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1 234,5|1234.5",
        "1.234E+3|1234",
        "１２ m|12",
        "0,125|0.125",
        "1.234.567|1234567",
        "−3|-3",
        ".5|0.5"
      })
  void readsNumbers(String cell, double expected) throws IOException {
    assertThat(values(CsvOptions.NONE, this::metres, cell)).containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "1e999", "2 km", "about 3", "1,2,3", "12 34", "#DIV/0!"})
  void refusesWhatIsNoNumber(String cell) throws IOException {
    assertThat(values(CsvOptions.NONE, this::metres, "1", cell, "2")).containsExactly(1.0, 2.0);
    assertThat(told).singleElement().asString().contains("line 3", "value", cell);
  }

  @Test
  void otherRowsOrTheUserSettleTheDecimalMark() throws IOException {
    assertThat(values(CsvOptions.NONE, this::metres, "1.234", "2,5")).containsExactly(1234.0, 2.5);
    assertThat(values(CsvOptions.NONE, this::metres, "1.234", "2.5")).containsExactly(1.234, 2.5);
    assertThatThrownBy(() -> values(CsvOptions.NONE, this::metres, "7", "1,234"))
        .hasMessageContainingAll("line 3", "1,234", "--decimal-mark");
    assertThat(
            values(
                new CsvOptions(null, null, null, DecimalMark.COMMA, null, Map.of()),
                this::metres,
                "1,234"))
        .containsExactly(1.234);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-01-31T23:00:00Z",
        "2025-01-31 18:00-05:00",
        "2025-02-01 00:00:00.000",
        "2025/1/31 24:00",
        "31.01.2025 23:00 UTC",
        "1.2.25 0:00",
        "00:00 1.2.2025",
        "31/01/2025 24:00",
        "1/31/2025 11:00:00 PM +0000",
        "1 Feb 2025 12:00 am",
        "Sat, February 1, 2025 00:00",
        "01-Feb-25 00:00",
        "20250131T230000Z",
        "45689",
        "1738364400",
        "1738364400000"
      })
  void readsTimes(String cell) throws IOException {
    assertThat(values(IN_BERLIN, this::time, cell)).containsExactly("2025-01-31T23:00:00Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-02-30 10:00",
        "2025-01-31",
        "2025-01-31 24:01",
        "2025-03-30 02:30",
        "2025-01-31 10:00 EST"
      })
  void refusesWhatIsNoTime(String cell) throws IOException {
    assertThat(values(IN_BERLIN, this::time, cell)).isEmpty();
    assertThat(told).singleElement().asString().contains("line 2", cell);
  }

  @Test
  void otherRowsOrTheUserSettleADate() throws IOException {
    String open = "03/04/2025 10:00Z";

    assertThat(values(IN_BERLIN, this::time, open, "13/04/2025 10:00Z"))
        .startsWith("2025-04-03T10:00:00Z");
    assertThat(values(IN_BERLIN, this::time, open, "03/14/2025 10:00Z"))
        .startsWith("2025-03-04T10:00:00Z");
    assertThatThrownBy(() -> values(IN_BERLIN, this::time, open))
        .hasMessageContainingAll("line 2", open, "--date-order");
    assertThat(
            values(
                new CsvOptions(null, null, DateOrder.MDY, null, null, Map.of()), this::time, open))
        .containsExactly("2025-03-04T10:00:00Z");
  }

  @Test
  void onlyTheUserSettlesAZoneOrARepeatedHour() throws IOException {
    String twice = "2025-10-26 02:30";

    assertThatThrownBy(() -> values(CsvOptions.NONE, this::time, twice))
        .hasMessageContaining("--zone");
    assertThatThrownBy(() -> values(IN_BERLIN, this::time, twice))
        .hasMessageContainingAll("line 2", "--repeated-hour");
    assertThat(
            values(
                new CsvOptions(null, BERLIN, null, null, RepeatedHour.LATER, Map.of()),
                this::time,
                twice))
        .containsExactly("2025-10-26T01:30:00Z");
  }

  @Test
  void aMappingNamesAnUnusualHeader() throws IOException {
    assertThatThrownBy(() -> read("Platz,value\nA,1", CsvOptions.NONE, this::both))
        .hasMessageContainingAll("line 1", "stand_name", "\"Platz\"", "--column");
    assertThat(
            read(
                "Platz,value\nA,1",
                new CsvOptions(null, null, null, null, null, Map.of("stand_name", "platz")),
                this::both))
        .containsExactly("A=1");
  }

  @Test
  void faultsNameTheLineOnWhichTheirRowBegins() throws IOException {
    assertThat(read("Title\nstand,value\n\"A\n1\",1\n\nB,1,5", CsvOptions.NONE, this::both))
        .containsExactly("A 1=1");
    assertThat(told).singleElement().asString().contains("line 6", "3 cells");
    assertThatThrownBy(() -> read("stand,value\nA,1\n\"B,2\nC,3", CsvOptions.NONE, this::both))
        .hasMessageContaining("line 3: a quote is never closed");
    assertThatThrownBy(() -> read("stand,value,Value", CsvOptions.NONE, this::both))
        .hasMessageContaining("two columns");
    assertThatThrownBy(() -> read("\n", CsvOptions.NONE, this::both)).hasMessageContaining("empty");
  }

  private Object both(CsvRow row) {
    return row.text(NAME) + "=" + row.text(VALUE);
  }

  private Object metres(CsvRow row) {
    return row.number(VALUE, "m");
  }

  private Object time(CsvRow row) {
    return row.time(VALUE).toInstant().toString();
  }

  private List<Object> values(CsvOptions options, Function<CsvRow, Object> value, String... cells)
      throws IOException {
    return read("stand;value\nA;" + String.join("\nA;", cells), options, value);
  }

  private List<Object> read(String text, CsvOptions options, Function<CsvRow, Object> value)
      throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8), options, value);
  }

  private List<Object> read(byte[] bytes, CsvOptions options, Function<CsvRow, Object> value)
      throws IOException {
    CsvTable table =
        CsvTable.open(
            Files.write(folder.resolve("table.csv"), bytes), List.of(NAME, VALUE), options);
    told.addAll(table.notes());
    List<Object> values = new ArrayList<>();
    table.forEachRow(row -> values.add(value.apply(row)), told::add);
    return values;
  }
}

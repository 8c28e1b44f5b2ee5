package io.ramplan.formats.aidx;

/** Writes small synthetic AIDX messages about the airport HUB. */
public final class Messages {
  private Messages() {}

  public static String notification(String stamp, String... legs) {
    return "<IATA_AIDX_FlightLegNotifRQ xmlns='http://www.iata.org/IATA/2007/00'"
        + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' TimeStamp='%s'>\n%s</IATA_AIDX_FlightLegNotifRQ>"
            .formatted(stamp, String.join("\n", legs));
  }

  /** A leg such as "XA 12 OSL HUB 2025-06-02", with these elements as its data. */
  public static String leg(String identity, String... data) {
    return "<FlightLeg><LegIdentifier>%s</LegIdentifier><LegData>%s</LegData></FlightLeg>"
        .formatted(identifier(identity), String.join("", data));
  }

  public static String identifier(String identity) {
    return ("<Airline>%s</Airline><FlightNumber>%s</FlightNumber><DepartureAirport>%s</DepartureAirport>"
            + "<ArrivalAirport>%s</ArrivalAirport><OriginDate>%s</OriginDate>")
        .formatted((Object[]) identity.split(" ", -1));
  }

  public static String time(String qualifier, String type, String time) {
    return "<OperationTime OperationQualifier='%s' TimeType='%s'>%s</OperationTime>"
        .formatted(qualifier, type, time);
  }

  public static String status(String code) {
    return "<OperationalStatus>" + code + "</OperationalStatus>";
  }

  public static String stand(String usage, String end, String name) {
    return ("<AirportResources Usage='%s'><Resource DepartureOrArrival='%s'><PassengerGate>G9</PassengerGate>"
            + "<AircraftParkingPosition>%s</AircraftParkingPosition></Resource></AirportResources>")
        .formatted(usage, end, name);
  }
}

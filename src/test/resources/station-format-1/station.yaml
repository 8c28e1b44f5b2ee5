# Synthetic. It uses every part of format 1.
format: 1
station: HUB-T2
zone: Europe/Berlin
depot: Yard
airlines: [XA]
levels: [basic, lead]
handling:
  narrow:
    aircraftTypes: [320, A320]
    window: 30m
    teams:
      - {levels: [basic, basic], takes: 20m}
  wide:
    aircraftTypes: [7E7]
    window: 45m
    margin: 8m
    grace: 5m
    weight: 2.5
    teams:
      - {levels: [basic, basic, lead], takes: 40m}
planning:
  horizon: 90m
  serviceLevel: 0.85
  assumeProgress: true
travel:
  bestSpeedKmh: 12
  vehicleSpeedRatios: {van: 2}
  holidaySeasons:
    - {first: 2026-07-01, last: 2026-08-31}
statuses: {DEL: cancelled}
csv:
  flights:
    columns: {flight: Flugnummer}
    zone: UTC
    dateOrder: dmy
    repeatedHour: earlier
    encoding: UTF-8
  distances:
    decimalMark: comma

package io.ramplan.travel;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;

/**
 * The circumstances of a drive.
 *
 * @param hour the local time of day, from 0 up to 24
 */
public record Conditions(double hour, boolean weekend, boolean holiday, Weather weather) {
  public static Conditions at(Instant departure, Weather weather, Apron apron) {
    LocalDateTime local = LocalDateTime.ofInstant(departure, apron.zone());
    DayOfWeek day = local.getDayOfWeek();
    return new Conditions(
        local.toLocalTime().toSecondOfDay() / 3600.0,
        day == DayOfWeek.SATURDAY || day == DayOfWeek.SUNDAY,
        apron.settings().holidaySeasons().stream()
            .anyMatch(season -> season.contains(local.toLocalDate())),
        weather);
  }
}

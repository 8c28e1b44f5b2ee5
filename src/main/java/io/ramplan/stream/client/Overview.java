package io.ramplan.stream.client;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.StationPlan;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** Each station's latest plan and open alerts, built from the output topics. Thread-safe. */
public final class Overview {
  private final NavigableMap<String, StationPlan> plans = new ConcurrentSkipListMap<>();
  private final NavigableMap<String, Alert> alerts = new ConcurrentSkipListMap<>();

  public void accept(Object message) {
    if (message instanceof StationPlan plan) {
      plans.put(plan.station(), plan);
    } else if (message instanceof Alert alert) {
      String key = alert.station() + "/" + alert.key();
      if (alert.state() == Alert.State.CLEARED) {
        alerts.remove(key);
      } else {
        alerts.put(key, alert);
      }
    }
  }

  public List<StationPlan> plans() {
    return List.copyOf(plans.values());
  }

  public List<Alert> alerts(String station) {
    return List.copyOf(alerts.subMap(station + "/", station + "/" + Character.MAX_VALUE).values());
  }
}

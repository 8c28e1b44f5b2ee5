# docs/runbook.md says what to do about each.
groups:
  - name: ramplan
    rules:
      - alert: RamplanDown
        expr: absent(ramplan_ready == 1)
        for: 1m
        labels: {severity: page}
        annotations:
          summary: No instance is planning
      - alert: RamplanInstanceDown
        expr: up{job="ramplan"} == 0 or ramplan_ready == 0
        for: 5m
        labels: {severity: ticket}
        annotations:
          summary: Instance {{ $labels.instance }} is not ready
      - alert: RamplanPlanStale
        expr: min by (station) (ramplan_plan_age_seconds) > 600
        for: 1m
        labels: {severity: page}
        annotations:
          summary: Station {{ $labels.station }} has not been re-planned for 10 minutes
      - alert: RamplanFlightFeedSilent
        expr: min by (station) (ramplan_feed_age_seconds{feed="flight"}) > 1800
        for: 1m
        labels: {severity: page}
        annotations:
          summary: Station {{ $labels.station }} has had no flight news for 30 minutes
      - alert: RamplanFieldFeedSilent
        expr: min by (station, feed) (ramplan_feed_age_seconds{feed=~"progress|observation"}) > 7200
        for: 1m
        labels: {severity: ticket}
        annotations:
          summary: The {{ $labels.feed }} feed of station {{ $labels.station }} has been silent for 2 hours
      - alert: RamplanSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(ramplan_event_to_assignment_seconds_bucket[5m]))) > 5
        for: 5m
        labels: {severity: ticket}
        annotations:
          summary: Events take more than 5 s to reach the crews
      - alert: RamplanSolverFailing
        expr: sum(increase(ramplan_jobs_failed_total[10m])) + sum(increase(ramplan_steps_failed_total[10m])) > 0
        labels: {severity: ticket}
        annotations:
          summary: A solve or a step has failed
      - alert: RamplanDeadLetters
        expr: sum by (cause) (increase(ramplan_dead_letters_total[15m])) > 0
          or sum by (cause) (ramplan_dead_letters_total unless ramplan_dead_letters_total offset 15m) > 0
        labels: {severity: ticket}
        annotations:
          summary: Records were refused as {{ $labels.cause }}
      - alert: RamplanRegistryDown
        expr: sum(rate(ramplan_registry_failures_total[2m])) > 0
        for: 3m
        labels: {severity: page}
        annotations:
          summary: Records wait for the schema registry
      - alert: RamplanTasksUnassigned
        expr: max by (station) (ramplan_tasks_unassigned) > 0
        for: 5m
        labels: {severity: ticket}
        annotations:
          summary: The roster of station {{ $labels.station }} cannot serve every task
      - alert: RamplanTravelModelOff
        expr: max by (station) (ramplan_travel_model_off) == 1
        for: 15m
        labels: {severity: ticket}
        annotations:
          summary: Trips at station {{ $labels.station }} do not fit the travel model

# Each rule is quiet at first, and then fires.
rule_files:
  - alerts.yml
tests:
  - interval: 1m
    input_series:
      - {series: 'ramplan_ready{instance="a"}', values: 0x20}
      - {series: 'ramplan_ready{instance="b"}', values: 1x5 0x14}
    alert_rule_test:
      - {alertname: RamplanDown, eval_time: 5m}
      - alertname: RamplanDown
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations:
              summary: No instance is planning
  - interval: 1m
    input_series:
      - {series: 'ramplan_ready{instance="a"}', values: 1 0 0 1 0x16}
    alert_rule_test:
      - {alertname: RamplanInstanceDown, eval_time: 6m}
      - alertname: RamplanInstanceDown
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: ticket, instance: a}
            exp_annotations:
              summary: Instance a is not ready
  - interval: 1m
    input_series:
      - {series: 'ramplan_plan_age_seconds{station="HUB"}', values: 0+60x20}
    alert_rule_test:
      - {alertname: RamplanPlanStale, eval_time: 10m}
      - alertname: RamplanPlanStale
        eval_time: 13m
        exp_alerts:
          - exp_labels: {severity: page, station: HUB}
            exp_annotations:
              summary: Station HUB has not been re-planned for 10 minutes
  - interval: 1m
    input_series:
      - {series: 'ramplan_feed_age_seconds{station="HUB",feed="flight"}', values: 1200+60x20}
      - {series: 'ramplan_feed_age_seconds{station="HUB",feed="crew"}', values: 9000+60x20}
    alert_rule_test:
      - {alertname: RamplanFlightFeedSilent, eval_time: 10m}
      - alertname: RamplanFlightFeedSilent
        eval_time: 13m
        exp_alerts:
          - exp_labels: {severity: page, station: HUB}
            exp_annotations:
              summary: Station HUB has had no flight news for 30 minutes
  - interval: 1m
    input_series:
      - {series: 'ramplan_feed_age_seconds{station="HUB",feed="progress"}', values: 6600+60x20}
    alert_rule_test:
      - {alertname: RamplanFieldFeedSilent, eval_time: 10m}
      - alertname: RamplanFieldFeedSilent
        eval_time: 13m
        exp_alerts:
          - exp_labels: {severity: ticket, station: HUB, feed: progress}
            exp_annotations:
              summary: The progress feed of station HUB has been silent for 2 hours
  - interval: 1m
    input_series:
      - {series: 'ramplan_event_to_assignment_seconds_bucket{le="5.0"}', values: 0+10x8 80x12}
      - {series: 'ramplan_event_to_assignment_seconds_bucket{le="10.0"}', values: 0+10x20}
      - {series: 'ramplan_event_to_assignment_seconds_bucket{le="+Inf"}', values: 0+10x20}
    alert_rule_test:
      - {alertname: RamplanSlow, eval_time: 8m}
      - alertname: RamplanSlow
        eval_time: 18m
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations:
              summary: Events take more than 5 s to reach the crews
  - interval: 1m
    input_series:
      - {series: 'ramplan_jobs_failed_total{kind="plan"}', values: 0x5 1x14}
      - {series: 'ramplan_steps_failed_total', values: 0x20}
    alert_rule_test:
      - {alertname: RamplanSolverFailing, eval_time: 5m}
      - alertname: RamplanSolverFailing
        eval_time: 7m
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations:
              summary: A solve or a step has failed
  - interval: 1m
    input_series:
      - {series: 'ramplan_dead_letters_total{cause="invalid"}', values: 0x20}
      - {series: 'ramplan_dead_letters_total{cause="future"}', values: _x6 1x14}
    alert_rule_test:
      - {alertname: RamplanDeadLetters, eval_time: 5m}
      - alertname: RamplanDeadLetters
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: ticket, cause: future}
            exp_annotations:
              summary: Records were refused as future
  - interval: 1m
    input_series:
      - {series: 'ramplan_registry_failures_total', values: 0 3x5 4+50x14}
    alert_rule_test:
      - {alertname: RamplanRegistryDown, eval_time: 5m}
      - alertname: RamplanRegistryDown
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations:
              summary: Records wait for the schema registry
  - interval: 1m
    input_series:
      - {series: 'ramplan_tasks_unassigned{station="HUB"}', values: 0 0 2x18}
    alert_rule_test:
      - {alertname: RamplanTasksUnassigned, eval_time: 5m}
      - alertname: RamplanTasksUnassigned
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: ticket, station: HUB}
            exp_annotations:
              summary: The roster of station HUB cannot serve every task
  - interval: 1m
    input_series:
      - {series: 'ramplan_travel_model_off{station="HUB"}', values: 0 0 1x18}
    alert_rule_test:
      - {alertname: RamplanTravelModelOff, eval_time: 15m}
      - alertname: RamplanTravelModelOff
        eval_time: 18m
        exp_alerts:
          - exp_labels: {severity: ticket, station: HUB}
            exp_annotations:
              summary: Trips at station HUB do not fit the travel model

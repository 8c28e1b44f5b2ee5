# Secrets go in the Secret "ramplan", as variables such as RAMPLAN_KAFKA_PROPERTIES_SASL_JAAS_CONFIG.
kafka:
  brokers: kafka:9092
  replicas: 3
  properties:
    num.standby.replicas: 1

# Secrets go in the Secret "ramplan", as variables such as RAMPLAN_KAFKA_PROPERTIES_SASL_JAAS_CONFIG.
# The board stays closed until that Secret has RAMPLAN_HTTP_TOKEN.
kafka:
  brokers: kafka:9092
  replicas: 3
  properties:
    num.standby.replicas: 1

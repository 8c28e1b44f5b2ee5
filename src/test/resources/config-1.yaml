# Every key of the first release. Later versions must read it as it is.
kafka:
  brokers: kafka-1:9092,kafka-2:9092
  embeddedPort: 19092
  name: north
  partitions: 24
  replicas: 3
  properties:
    security.protocol: SASL_SSL
registry:
  url: https://registry:8081
  username: ramplan
  password: example
output:
  encoding: registry
http:
  host: localhost
  port: 8081
  token: an-example-of-a-long-token
threads:
  streams: 2
  solvers: 5
dataDir: data

#!/usr/bin/env python3
"""Opens a small synthetic station in plain JSON, and sends it two flights through a registry.

Needs the packages confluent-kafka, avro and requests, and a service with registry.url set.
"""
import argparse
import json
import sys
from datetime import datetime, timedelta, timezone
from pathlib import Path

from confluent_kafka import Producer, avro
from confluent_kafka.avro.serializer.message_serializer import MessageSerializer

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--brokers", default="127.0.0.1:9092")
parser.add_argument("--registry", default="http://127.0.0.1:8081")
parser.add_argument("--name", default="ramplan", help="the service's kafka.name")
options = parser.parse_args()

registry = MessageSerializer(avro.CachedSchemaRegistryClient({"url": options.registry}))
flight_schema = avro.load(Path(__file__).parent.parent / "schemas" / "FlightUpdate.avsc")
producer = Producer({"bootstrap.servers": options.brokers, "enable.idempotence": True, "max.in.flight": 1})
now = datetime.now(timezone.utc).replace(microsecond=0)
failures = []


def send(topic, value):
    producer.produce(f"{options.name}.{topic}", value, on_delivery=lambda error, _: error and failures.append(error))


def send_json(topic, **fields):
    send(topic, json.dumps({"station": "PY", "at": now, **fields}, default=datetime.isoformat))


def send_arrival(number, origin, stand):
    leg = {"airline": "ZZ", "number": number, "suffix": "", "direction": "ARRIVAL", "otherAirport": origin,
           "scheduled": now + timedelta(minutes=20)}
    flight = {"station": "PY", "at": now, "leg": leg, "aircraftType": "320", "stand": stand, "cleared": []}
    send("flights", registry.encode_record_with_schema(f"{options.name}.flights", flight_schema, flight))


send_json("setup", version=1, profile={"zone": "UTC", "depot": "depot", "planning": {"notice": "30m"}},
          stands=[{"name": "depot", "x": 0, "y": 0}, {"name": "A1", "x": 300, "y": 0}, {"name": "B1", "x": 0, "y": 600}])
for worker in range(8):
    send_json("crew", worker=f"W{worker + 1:03}", level="3" if worker < 4 else "4",
              shifts=[{"from": now, "until": now + timedelta(hours=8)}])
send_arrival(101, "OSL", "A1")
send_arrival(207, "ZRH", "B1")

if producer.flush(60) or failures:
    sys.exit(f"Not everything was sent: {failures or 'no broker answers'}")

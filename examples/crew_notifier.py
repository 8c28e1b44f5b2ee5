#!/usr/bin/env python3
"""Tells each team of its tour, here by printing it, and acknowledges it to Ramplan.

Needs the packages confluent-kafka, avro and requests. It reads assignments in any of
Ramplan's output encodings, and answers in plain JSON.
"""
import argparse
import io
import json
from datetime import datetime, timezone
from pathlib import Path

from avro.io import BinaryDecoder, DatumReader
from confluent_kafka import Consumer, KafkaException, Producer, avro
from confluent_kafka.avro.serializer.message_serializer import MessageSerializer

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--brokers", default="127.0.0.1:9092")
parser.add_argument("--registry", default="http://127.0.0.1:8081")
parser.add_argument("--name", default="ramplan", help="the service's kafka.name")
options = parser.parse_args()

registry = MessageSerializer(avro.CachedSchemaRegistryClient({"url": options.registry}))
local_schema = avro.load(Path(__file__).parent.parent / "schemas" / "Assignment.avsc")


def decode(value):
    if value.startswith(b"{"):
        return json.loads(value)
    if value.startswith(b"\xc3\x01"):
        return DatumReader(local_schema).read(BinaryDecoder(io.BytesIO(value[10:])))
    return registry.decode_message(value)


def notify(assignment):
    """Replace this with your radio, pager or app."""
    stops = ", ".join(f"{stop['flight']} at {stop.get('stand') or '?'}" for stop in assignment["stops"])
    workers = " ".join(assignment["workers"] + assignment["workersTakenOff"])
    print(f"{assignment['station']} {assignment['team']} ({workers}): {assignment['reason']} [{stops}]", flush=True)


def acknowledge(assignment):
    """A real notifier does this when the team confirms."""
    report = {key: assignment[key] for key in ("station", "team", "revision")}
    report.update(kind="acknowledged", at=datetime.now(timezone.utc).isoformat())
    producer.produce(f"{options.name}.progress", json.dumps(report))
    producer.flush()


producer = Producer({"bootstrap.servers": options.brokers, "enable.idempotence": True})
consumer = Consumer({
    "bootstrap.servers": options.brokers,
    "group.id": f"{options.name}-crew-notifier",
    "isolation.level": "read_committed",  # Or it would also tell crews of what was rolled back.
    "auto.offset.reset": "earliest",
    "enable.auto.commit": False,
})
consumer.subscribe([f"{options.name}.assignments"])
try:
    while True:
        record = consumer.poll(1)
        if record is None:
            continue
        if record.error():
            raise KafkaException(record.error())
        message = decode(record.value())
        notify(message)
        acknowledge(message)
        # A crash before this line repeats one message. Its station, team and revision show that.
        consumer.commit(record, asynchronous=False)
except KeyboardInterrupt:
    pass
finally:
    consumer.close()

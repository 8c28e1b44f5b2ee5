package io.ramplan.stream.topology;

import io.ramplan.dispatch.Job;
import io.ramplan.stream.wire.Codec;
import java.time.InstantSource;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * All that the processors use outside their topology.
 *
 * @param executors where each kind of job runs, off the stream thread
 * @param wakeUp sends an empty record to a partition of the by-station topic, without blocking
 */
public record Surroundings(
    InstantSource clock,
    Function<Job.Kind, Executor> executors,
    IntConsumer wakeUp,
    StationMetrics metrics,
    Codec codec,
    Limits limits) {}

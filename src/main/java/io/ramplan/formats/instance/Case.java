package io.ramplan.formats.instance;

import io.ramplan.model.Instance;
import org.jspecify.annotations.Nullable;

/** An instance file with its workforce settled: by a strength, or else outright. */
public record Case(InstanceFile file, @Nullable Double strength, Instance instance) {}

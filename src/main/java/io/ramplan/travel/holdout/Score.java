package io.ramplan.travel.holdout;

/**
 * How one level's predictions fared.
 *
 * @param coverage the share of trips no longer than predicted
 * @param pinballLoss their mean loss, in seconds
 */
public record Score(double level, double coverage, double pinballLoss) {}

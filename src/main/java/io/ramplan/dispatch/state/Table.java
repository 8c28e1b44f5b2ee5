package io.ramplan.dispatch.state;

/**
 * One kind of entry in a station's state. Its name is stored, so it never changes.
 *
 * @param limit the most entries that a station may have
 */
public record Table<T>(String name, Class<T> type, int limit) {}

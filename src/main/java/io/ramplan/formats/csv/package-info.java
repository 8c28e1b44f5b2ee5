/**
 * Internal: reads CSV as people and spreadsheets save it. {@link io.ramplan.formats.csv.CsvTable}
 * reads any table; what a file leaves open is never guessed in silence.
 */
@NullMarked
package io.ramplan.formats.csv;

import org.jspecify.annotations.NullMarked;

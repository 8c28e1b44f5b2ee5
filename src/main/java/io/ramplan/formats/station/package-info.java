/** Internal: a station as a folder of files that people edit. The files' format is offered. */
@NullMarked
package io.ramplan.formats.station;

import org.jspecify.annotations.NullMarked;

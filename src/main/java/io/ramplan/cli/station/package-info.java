/** Internal: the commands on a station's folder: init, check and plan. */
@NullMarked
package io.ramplan.cli.station;

import org.jspecify.annotations.NullMarked;

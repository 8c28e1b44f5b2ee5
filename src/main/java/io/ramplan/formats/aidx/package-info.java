/** Internal: reads IATA's AIDX flight messages. */
@NullMarked
package io.ramplan.formats.aidx;

import org.jspecify.annotations.NullMarked;

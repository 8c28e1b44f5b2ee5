/** Internal: charts as SVG. */
@NullMarked
package io.ramplan.formats.plot;

import org.jspecify.annotations.NullMarked;

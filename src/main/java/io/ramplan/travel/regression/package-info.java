/** Internal: linear quantile regression, with no knowledge of aprons. */
@NullMarked
package io.ramplan.travel.regression;

import org.jspecify.annotations.NullMarked;

/**
 * Plans and whole days played out under random travel. All that it makes up is synthetic. Internal.
 */
@NullMarked
package io.ramplan.simulation;

import org.jspecify.annotations.NullMarked;

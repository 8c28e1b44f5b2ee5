/**
 * The planning problem, its tours and plans, and their exact evaluation. This package and {@code
 * io.ramplan.solver} are Ramplan's public Java API.
 *
 * <p>Time is in whole steps. Skill levels are indices, from 0 for the lowest. Every type is
 * immutable, and refuses inconsistent values with an {@link java.lang.IllegalArgumentException}.
 */
@NullMarked
package io.ramplan.model;

import org.jspecify.annotations.NullMarked;

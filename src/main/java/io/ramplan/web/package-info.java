/** The board, and the health and metrics routes. Internal: it may change in any release. */
@NullMarked
package io.ramplan.web;

import org.jspecify.annotations.NullMarked;

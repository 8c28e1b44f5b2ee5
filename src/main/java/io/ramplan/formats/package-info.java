/**
 * Readers and writers of the files that people bring and take away. Internal: it may change in any
 * release.
 */
@NullMarked
package io.ramplan.formats;

import org.jspecify.annotations.NullMarked;

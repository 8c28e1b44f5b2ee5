/** The service's configuration file. Internal: it may change in any release. */
@NullMarked
package io.ramplan.formats.config;

import org.jspecify.annotations.NullMarked;

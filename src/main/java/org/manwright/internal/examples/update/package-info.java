/** Rewrites the output that pages show, so that it is what their commands print. */
package org.manwright.internal.examples.update;

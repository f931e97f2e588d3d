/** A parsed page as immutable records: blocks and inline spans, with the lines that they came from. */
package org.manwright.internal.model;

/** The manual's own history: last changes, older versions, the feed and the differences between revisions. */
package org.manwright.internal.history;

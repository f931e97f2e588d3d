/** Names for commits and ranges, as in gitrevisions(7), and walks through history. */
package org.manwright.internal.git.revision;

/** Differences between sets of files, and Git's formats for them. */
package org.manwright.internal.git.diff;

/** The binary search for the commit that changed something. */
package org.manwright.internal.git.command.bisect;

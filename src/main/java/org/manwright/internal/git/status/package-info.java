/** The state of the working tree, the index and any stopped operation, and its three formats. */
package org.manwright.internal.git.status;

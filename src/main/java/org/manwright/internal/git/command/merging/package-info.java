/** The commands that merge, pick, rebase and apply commits. */
package org.manwright.internal.git.command.merging;

/** The commands that write and apply patches. */
package org.manwright.internal.git.command.patches;

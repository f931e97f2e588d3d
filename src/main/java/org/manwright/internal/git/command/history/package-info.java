/** The commands that show history, differences and contents. */
package org.manwright.internal.git.command.history;

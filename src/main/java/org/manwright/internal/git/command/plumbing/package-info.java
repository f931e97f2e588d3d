/** The commands for scripts, and those that look after refs and objects. */
package org.manwright.internal.git.command.plumbing;

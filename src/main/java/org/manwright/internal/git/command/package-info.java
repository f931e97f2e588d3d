/** What a Git command is. Each group of commands has a package below this one. */
package org.manwright.internal.git.command;

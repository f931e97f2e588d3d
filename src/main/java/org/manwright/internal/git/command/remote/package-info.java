/** The commands that exchange commits with other repositories. */
package org.manwright.internal.git.command.remote;

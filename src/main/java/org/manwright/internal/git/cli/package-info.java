/** Git's command-line conventions: options, exits, output and quoting. */
package org.manwright.internal.git.cli;

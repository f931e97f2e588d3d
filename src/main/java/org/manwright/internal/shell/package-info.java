/** The embedded shell: it expands and runs the parsed tree as bash does, and starts no process. */
package org.manwright.internal.shell;

/** What a program sees of the embedded world: its arguments, streams, environment and confined files. */
package org.manwright.internal.shell.process;

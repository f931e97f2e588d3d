/** The engine that runs examples in a real bash, under bubblewrap. */
package org.manwright.internal.engine.system;

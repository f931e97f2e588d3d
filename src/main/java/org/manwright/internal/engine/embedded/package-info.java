/** The engine that runs examples inside the JVM, on the embedded shell, its tools and its Git. */
package org.manwright.internal.engine.embedded;

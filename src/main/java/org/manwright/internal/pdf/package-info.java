/** Binds pages into volumes, and has Asciidoctor PDF typeset them. */
package org.manwright.internal.pdf;

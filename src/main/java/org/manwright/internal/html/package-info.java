/** Writes the model as HTML5 that is well-formed XML too. */
package org.manwright.internal.html;

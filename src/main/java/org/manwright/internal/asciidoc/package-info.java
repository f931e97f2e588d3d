/** Turns a page into the model, with AsciidoctorJ and the extensions. */
package org.manwright.internal.asciidoc;

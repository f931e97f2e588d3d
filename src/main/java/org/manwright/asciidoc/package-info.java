/** manwright's AsciiDoc extensions, for use in a plain AsciidoctorJ. This package is public API. */
package org.manwright.asciidoc;

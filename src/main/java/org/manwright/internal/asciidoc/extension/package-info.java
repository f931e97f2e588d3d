/** The linkgit, qanda and synopsis extensions. They work in any AsciidoctorJ, with any backend. */
package org.manwright.internal.asciidoc.extension;

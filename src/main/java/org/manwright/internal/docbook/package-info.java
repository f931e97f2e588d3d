/** Writes DocBook 5.0 that is valid against its RELAX NG schema. */
package org.manwright.internal.docbook;

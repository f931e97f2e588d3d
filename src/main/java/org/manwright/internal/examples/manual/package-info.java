/** Joins a parsed manual to the verifier. */
package org.manwright.internal.examples.manual;

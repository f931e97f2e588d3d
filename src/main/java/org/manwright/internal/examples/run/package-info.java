/** Runs sessions of examples on the engines, and gives each command its verdict. */
package org.manwright.internal.examples.run;

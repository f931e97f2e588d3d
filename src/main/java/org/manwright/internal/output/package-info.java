/** The files of a build, and the folder that they go to. */
package org.manwright.internal.output;

/** Drives a build: the manual goes through each format's writer into the output folder. */
package org.manwright.internal.build;

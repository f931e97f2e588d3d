/** The preview: a server on the loopback address, and the loop that rebuilds the site and reloads the browser. */
package org.manwright.internal.serve;

/** Git's configuration files: reading, scopes, includes and editing in place. */
package org.manwright.internal.git.config;

/** Reads {@code manwright.toml} into records. */
package org.manwright.internal.config;

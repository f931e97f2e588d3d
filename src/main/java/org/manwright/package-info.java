/**
 * The Java API of manwright: start at {@link org.manwright.Manwright}. All under {@code org.manwright.internal} may
 * change in any release.
 */
package org.manwright;

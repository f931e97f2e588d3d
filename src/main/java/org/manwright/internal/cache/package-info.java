/** What a build keeps for the next one. All of it is checked before use, and may be deleted at any time. */
package org.manwright.internal.cache;

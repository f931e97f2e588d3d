/** Opens a source folder, and loads its manual. Every command starts here. */
package org.manwright.internal.project;

/** Steps that Maven runs while it packages manwright. */
package org.manwright.internal.packaging;

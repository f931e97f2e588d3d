/** Plans the website of a manual, and fills the theme's templates. */
package org.manwright.internal.site;

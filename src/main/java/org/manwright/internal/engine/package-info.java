/** The engines that run examples. They know nothing about documents. */
package org.manwright.internal.engine;

/** The common Unix tools, each declaring the options that it implements, with GNU's behaviour and wording. */
package org.manwright.internal.shell.tools;

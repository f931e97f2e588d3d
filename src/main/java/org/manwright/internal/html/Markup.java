package org.manwright.internal.html;

/** HTML that is ready to print. Any other string is text, and is escaped wherever it goes. */
public record Markup(String html) {
    public static final Markup NONE = new Markup("");
}

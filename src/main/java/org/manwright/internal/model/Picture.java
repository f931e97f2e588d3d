package org.manwright.internal.model;

import org.manwright.internal.diagnostic.Position;

/**
 * An image, or a video or sound file. Absent values are empty strings.
 *
 * @param target a URL, or a path from the page's folder with {@code imagesdir} applied
 */
public record Picture(String target, String alt, String width, String height, String link, Position position) {}

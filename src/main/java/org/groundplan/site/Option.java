package org.groundplan.site;

/** One argument as locale-free text, such as {@code window} and {@code 800}. */
public record Option(String key, String text) {}

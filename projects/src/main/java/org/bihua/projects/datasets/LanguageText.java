package org.bihua.projects.datasets;

import org.bihua.engine.language.Language;

/**
 * A text or a list of addresses that trains a language model.
 *
 * @param name that of its file
 * @param lines those that are not blank
 * @param digest the SHA-256 of its text
 */
public record LanguageText(String name, Language language, long lines, long characters, String digest) {}

/**
 * Reads glossaries as people keep them. {@code GlossaryReader} tells the formats apart, and is the
 * one reader behind the route, the configuration and the commands. The plugin's jar includes this
 * package, so it may not use jsoup.
 */
package org.solrclir.internal.formats.glossary;

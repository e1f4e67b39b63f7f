/**
 * Counts and stores dependency triples, and translates them by Gao's model. May import the packages
 * up to the languages' {@code syntax}.
 */
package org.solrclir.internal.triples;

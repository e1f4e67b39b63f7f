/**
 * Names between the scripts: a learned model of how Chinese writes foreign names, and the
 * romanisations of Chinese ones. It may import {@code corpus} and the packages before it.
 */
package org.solrclir.internal.names;

/** Finds the terms of an index that are worth translating. May import the library. */
package org.solrclir.internal.adapting;

/** Reading test collections, and scoring search results against them. */
package org.solrclir.internal.collections;

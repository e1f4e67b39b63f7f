/** Reading documents and test collections, and scoring search results against them. */
package org.solrclir.internal.collections;

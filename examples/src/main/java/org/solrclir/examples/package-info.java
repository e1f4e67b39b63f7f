/** Programs that use the library as its users do: without Solr, and without internal classes. */
package org.solrclir.examples;

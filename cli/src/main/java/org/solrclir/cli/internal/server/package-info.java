/** The Solr that the command runs, served by Jetty or embedded, and the home that it keeps. */
package org.solrclir.cli.internal.server;

/**
 * Checks an installation of the plugin through Solr's HTTP APIs. {@link
 * org.solrclir.cli.internal.check.Checkup} runs the checks, and only {@code Registration} changes
 * anything.
 */
package org.solrclir.cli.internal.check;

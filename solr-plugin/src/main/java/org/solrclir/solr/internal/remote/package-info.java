/**
 * Clients of the servers that a user names, shared by the plugin and the command: JSON over HTTP,
 * OpenAI's chat API and LibreTranslate. It imports only the library.
 */
package org.solrclir.solr.internal.remote;

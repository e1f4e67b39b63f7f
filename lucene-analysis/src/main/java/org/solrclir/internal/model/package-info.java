/** The codes that users write for constants. Imports nothing. */
package org.solrclir.internal.model;

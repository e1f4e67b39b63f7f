/** The immutable values that pass between the steps of a translation. Imports nothing. */
package org.solrclir.model;

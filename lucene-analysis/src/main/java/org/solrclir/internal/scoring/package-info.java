/** Scores a translated query a window of documents at a time. May import nothing of ours. */
package org.solrclir.internal.scoring;

package org.solrclir.cli;

import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that runs only with {@code -Dclir.slow}. */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "clir.slow", matches = "true")
@interface Slow {}

package org.solrclir.cli;

import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Finds the mistakes in a command's use that its parser does not. */
record Usage(CommandSpec command) {
  ParameterException mistake(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  /** Refuses a number out of range, and passes an option that has no value. */
  void checkRange(String option, long least, long most) {
    Number value = command.findOption(option).getValue();
    if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
      throw mistake(option + " must be from " + least + " to " + most);
    }
  }

  /** Refuses options such as {@code --solr-query} without the {@code --solr} that they refine. */
  void checkRefinementsOf(String option) {
    ParseResult given = command.commandLine().getParseResult();
    for (OptionSpec other : given.matchedOptions()) {
      if (other.longestName().startsWith(option + '-') && !given.hasMatchedOption(option)) {
        throw mistake(other.longestName() + " needs " + option);
      }
    }
  }

  /** Refuses any of some options without the one that they need. */
  void checkNeeded(String needed, String... options) {
    ParseResult given = command.commandLine().getParseResult();
    for (String option : options) {
      if (given.hasMatchedOption(option) && !given.hasMatchedOption(needed)) {
        throw mistake(option + " needs " + needed);
      }
    }
  }

  /** Refuses the options of the parent command, which a subcommand would ignore. */
  void checkNoParentOptions() {
    ParseResult parent = command.parent().commandLine().getParseResult();
    if (!parent.matchedOptions().isEmpty()) {
      String option = parent.matchedOptions().get(0).longestName();
      throw mistake(option + " cannot come before '" + command.name() + "'");
    }
  }

  /** Builds something from options' values, and takes its refusal of one for a mistake. */
  <T> T parsed(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (IllegalArgumentException e) {
      throw mistake(e.getMessage());
    }
  }
}

package org.solrclir.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Refuses an option whose number is out of range. */
final class Bounds {
  private Bounds() {}

  /** Passes an option that has no value. */
  static void check(CommandSpec command, String option, long least, long most) {
    Number value = command.findOption(option).getValue();
    if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
      throw new ParameterException(
          command.commandLine(), option + " must be from " + least + " to " + most);
    }
  }
}

package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.solrclir.cli.Project.matches;
import static org.solrclir.cli.Project.names;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solrclir.internal.model.Codes;
import org.solrclir.model.Origin;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;
import org.solrclir.translate.Feature;
import picocli.CommandLine;

/** Every parameter, flag and setting that the manual names is in the code, and the reverse. */
class ManualNamesTest {
  private static final String MANUAL = Project.text(Project.pages());
  private static final String FLAG = "(?<![\\w#-])--[a-z][a-z-]*";

  /** The flags of curl and of Solr's package tool, which the examples use too. */
  private static final Set<String> FOREIGN_FLAGS =
      Set.of("--data-urlencode", "--data-binary", "--update");

  private static void assertSameNames(Collection<String> code, Collection<String> manual) {
    assertFalse(code.isEmpty(), "no name was found in the code");
    assertEquals(Set.of(), difference(code, manual), "in the code, but not in the manual");
    assertEquals(Set.of(), difference(manual, code), "in the manual, but not in the code");
  }

  private static Set<String> difference(Collection<String> all, Collection<String> known) {
    Set<String> rest = new TreeSet<>(all);
    rest.removeAll(known);
    return rest;
  }

  /** The names in the first column of the page's tables that have this first heading. */
  private static Set<String> column(String heading, String page) {
    String table = "^\\| " + heading + " \\|.*\\n\\|-.*\\n((?:\\|.*\\n)+)";
    String cells =
        String.join(" ", matches("^\\|(.*?) \\| ", String.join("", matches(table, page))));
    return names("`([^`]+)`", cells);
  }

  private static String page(String name) {
    return Project.text(Path.of("docs", name));
  }

  private static String source(String classes) {
    return Project.text(Project.files("glob:*/src/main/**/" + classes + ".java"));
  }

  /** The argument that follows each match, whether it is a literal or a constant. */
  private static List<String> keys(String call, String source) {
    return matches(call + "\\s*(\"\\w+\"|[\\w.]+)", source).stream()
        .flatMap(
            key -> {
              String name = key.substring(key.lastIndexOf('.') + 1);
              List<String> values =
                  key.startsWith("\"")
                      ? List.of(key.replace("\"", ""))
                      : matches("String " + name + " = \"(\\w+)\"", source);
              // Solr's own constants, such as DisMaxParams.QF, spell their values.
              return values.isEmpty() && key.contains("Params.")
                  ? Stream.of(name.toLowerCase(Locale.ROOT))
                  : values.stream();
            })
        .toList();
  }

  private static Stream<String> flags(CommandLine command) {
    return Stream.concat(
        command.getCommandSpec().options().stream().map(option -> option.longestName()),
        command.getSubcommands().values().stream().flatMap(ManualNamesTest::flags));
  }

  @Test
  void flagsOfTheCommand() {
    assertSameNames(flags(Clir.parser()).toList(), difference(names(FLAG, MANUAL), FOREIGN_FLAGS));
  }

  @Test
  void commands() {
    assertSameNames(
        Clir.parser().getSubcommands().keySet(),
        names("^([a-z-]+)", String.join("\n", column("Command", page("command.md")))));
  }

  @Test
  void anExampleGivesItsCommandOnlyFlagsThatItHas() {
    List<String> examples = matches("bin/clir ([a-z][^`|#\\n]*)", MANUAL.replace("\\\n", " "));
    assertFalse(examples.isEmpty());
    for (String example : examples) {
      CommandLine command = Clir.parser().getSubcommands().get(example.split(" ")[0]);
      assertNotNull(command, example);
      assertEquals(Set.of(), difference(names(FLAG, example), flags(command).toList()), example);
    }
  }

  @Test
  void requestParametersAndTheirTable() {
    Set<String> code = names("String \\w+ = \"(clir\\.\\w+)\"", source("ClirParams"));
    code.add("clir.qf");
    assertSameNames(code, column("Parameter", page("parameters.md").split("## Edismax")[0]));
    assertSameNames(
        names("\"([^\"]+)\"", matches("PREFIXABLE =[^;]+", source("EdismaxParams")).get(0)),
        names("`([a-z.23]+)`", matches("^\\| `clir.qf` (.*)", page("parameters.md")).get(0)));
  }

  @Test
  void parametersAndPropertiesAnywhere() {
    String code =
        Project.text(
            Project.files("glob:{*/src/**.java,*/src/**.xml,configsets/**.xml,pom.xml,*/pom.xml}"));
    Set<String> inCode = names("[\"{:](clir\\.[a-zA-Z0-9]+)", code);
    Set<String> shipped =
        names(
            "(?:\"|\\$\\{)(clir\\.[a-zA-Z0-9]+)",
            source("*") + Project.text(Project.files("glob:configsets/**.xml")));
    Set<String> inManual = names("(?<![a-z/-])(clir\\.[a-zA-Z0-9]+)", MANUAL);
    assertEquals(Set.of(), difference(shipped, inManual), "in the code, but not in the manual");
    assertEquals(Set.of(), difference(inManual, inCode), "in the manual, but not in the code");
  }

  @Test
  void environmentVariables() {
    String variable = "\\b(CLIR_KEY_|CLIR_[A-Z_]+)";
    String scripts = Project.text(List.of(Path.of("bin/clir"), Path.of(".ci/run")));
    assertSameNames(names(variable, source("*") + scripts), names(variable, MANUAL));
  }

  @Test
  void settingsOfThePlugins() {
    String plugin = Project.text(Project.files("glob:solr-plugin/src/main/**.java"));
    assertSameNames(
        keys("\\bsettings\\s*\\.(?:text|flag|number|map|fields|classes|files)\\(", plugin),
        column("Setting", MANUAL));
  }

  @Test
  void argumentsOfTheTokenizerAndTheTransformer() {
    assertSameNames(
        keys("\\bget\\w*\\(args,", source("ChineseTokenizerFactory")),
        column("Argument", page("chinese-documents.md")));
    assertSameNames(
        names("String \\w+ = \"(\\w+)\"", source("TranslateArguments")),
        column("Argument", page("translating-results.md")));
  }

  @Test
  void parametersAndActionsOfTheDictionarysRoute() {
    String route = source("{LexiconRoute,BackupRoute,Listing,Upload}");
    String page = page("dictionaries.md");
    assertSameNames(
        keys("(?:[pP]arams(?:\\(\\))?\\s*\\.get\\w*\\(|\\bcount\\(params,)", route),
        column("Parameter", page));
    assertSameNames(
        names("\\w+", matches("enum Action \\{([^}]+)", route).get(0).toLowerCase(Locale.ROOT)),
        column("`action`", page));
  }

  @Test
  void strategiesFeaturesAndOrigins() {
    String page = page("parameters.md");
    assertSameNames(
        Strategies.all().stream().map(Strategy::name).toList(), column("Strategy", page));
    assertSameNames(Arrays.stream(Feature.values()).map(Codes::of).toList(), column("Name", page));
    assertSameNames(
        Arrays.stream(Origin.values()).map(Origin::code).toList(), column("`origin`", page));
  }
}

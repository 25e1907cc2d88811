package org.whittle.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Action;
import org.whittle.cli.common.ExitCode;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.RuleJars;
import org.whittle.cli.common.StandardOutput;
import org.whittle.cli.common.TimeLimit;
import org.whittle.cli.experiments.TaskJvm;
import org.whittle.cli.options.OrderChoice;
import org.whittle.core.CheckFailure;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.core.Version;
import org.whittle.formats.InstanceFormat;
import org.whittle.reductions.Problem;
import org.whittle.search.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Starts a command, and turns what goes wrong into one line and an exit code. */
public final class Main {
    private static final int HELP_WIDTH = 100;

    private Main() {}

    public static void main(String[] args) {
        prepareProcess();
        int code = run(args);
        System.out.flush();
        System.exit(code);
    }

    static void prepareProcess() {
        System.setOut(utf8(new StandardOutput(), false));
        System.setErr(utf8(new FileOutputStream(FileDescriptor.err), true));
        // Numbers and the messages of libraries read the same everywhere.
        Locale.setDefault(Locale.ROOT);
        // No option has these types, and picocli would load them all at each start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        TimeLimit.catchInterrupts();
    }

    private static PrintStream utf8(OutputStream stream, boolean flushLines) {
        return new PrintStream(new BufferedOutputStream(stream), flushLines, StandardCharsets.UTF_8);
    }

    static int run(String... args) {
        Report.forgetNotices();
        try {
            RuleJars.load(args);
            // Describing every command would slow the start, so only the one asked for is built.
            String name = args.length == 0 ? "" : args[0].equals("optimise") ? "optimize" : args[0];
            int code = Commands.NAMES.contains(name)
                    ? execute(command(name).setCommandName("whittle " + name), Arrays.copyOfRange(args, 1, args.length))
                    : execute(allCommands(), args);
            return System.out.checkError() && !StandardOutput.isAbandoned()
                    ? fail(ExitCode.BAD_INPUT, "cannot write to standard output")
                    : code;
        } catch (CommandLine.ParameterException usage) {
            Throwable cause = usage.getCause() instanceof InputException input ? input : usage;
            return fail(
                    ExitCode.BAD_INPUT,
                    cause.getMessage() + " (see '"
                            + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help')");
        } catch (InputException bad) {
            return bad.getCause() instanceof IOException && StandardOutput.isAbandoned()
                    ? ExitCode.DONE
                    : fail(ExitCode.BAD_INPUT, bad.getMessage());
        } catch (CheckFailure failure) {
            return fail(ExitCode.CHECK_FAILED, failure.getMessage());
        } catch (DeadlineException stopped) {
            return fail(ExitCode.NO_ANSWER, stopped.getMessage() + ", with no answer yet");
        } catch (OutOfMemoryError exhausted) {
            return fail(ExitCode.NO_ANSWER, "out of memory; allow more with WHITTLE_OPTS=-Xmx8g, for example");
        } catch (RuntimeException | StackOverflowError | LinkageError bug) {
            if (Boolean.getBoolean("whittle.debug")) {
                throw bug;
            }
            return fail(
                    ExitCode.BUG,
                    "internal error, please report it (WHITTLE_OPTS=-Dwhittle.debug=true shows where): " + bug);
        }
    }

    private static int execute(CommandLine line, String[] args) {
        CommandLine.ParseResult parsed = line.parseArgs(args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitCode.DONE;
        } else if (parsed.asCommandLineList()
                        .get(parsed.asCommandLineList().size() - 1)
                        .getCommand()
                instanceof Action action) {
            return action.run();
        } else if (parsed.hasMatchedOption("--class-path")) {
            System.out.println(TaskJvm.classPath());
            return ExitCode.DONE;
        }
        line.usage(System.err);
        return ExitCode.BAD_INPUT;
    }

    static CommandLine allCommands() {
        CommandLine line =
                new CommandLine(new Whittle()).setExpandAtFiles(false).setUsageHelpWidth(HELP_WIDTH);
        for (String name : Commands.NAMES) {
            line.addSubcommand(name, command(name));
        }
        line.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Main::commandsByUse);
        return line;
    }

    private static String commandsByUse(CommandLine.Help help) {
        StringBuilder text = new StringBuilder();
        for (Commands.Use use : Commands.USES) {
            Map<String, CommandLine.Help> some = new LinkedHashMap<>(help.subcommands());
            some.values()
                    .removeIf(command ->
                            !use.names().contains(command.commandSpec().name()));
            text.append(help.createHeading("%n" + use.heading() + ":%n")).append(help.commandList(some));
        }
        return text.toString();
    }

    /** Every command by its full name, such as "gadget prove". */
    static Map<String, CommandSpec> specs() {
        Map<String, CommandSpec> specs = new LinkedHashMap<>();
        allCommands().getSubcommands().forEach((name, command) -> {
            specs.put(name, command.getCommandSpec());
            command.getSubcommands().forEach((inner, nested) -> specs.put(name + " " + inner, nested.getCommandSpec()));
        });
        return specs;
    }

    private static CommandLine command(String name) {
        CommandLine line = new CommandLine(Commands.create(name));
        if (Commands.mayMeetRules(name)) {
            line.addMixin("jars", new RuleJars());
        }
        Commands.within(name).forEach(inner -> line.addSubcommand(inner, command(name + " " + inner)));
        CommandSpec spec = line.getCommandSpec();
        spec.addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).footerHeading("%nExample:%n");
        return line.registerConverter(RuleSet.class, RuleSet::parse)
                .registerConverter(Engine.class, Engine::named)
                .registerConverter(OrderChoice.class, OrderChoice::new)
                .registerConverter(InstanceFormat.class, InstanceFormat::named)
                .registerConverter(Problem.class, Problem::named)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    private static int fail(int code, @Nullable String message) {
        System.out.flush();
        // A message is one line, apart from the choices that it lists on indented ones.
        System.err.println("whittle: " + String.valueOf(message).replaceAll("(?!\\n  \\p{L})\\s*\\R\\s*", " "));
        return code;
    }

    @Command(
            name = "whittle",
            mixinStandardHelpOptions = true,
            versionProvider = Whittle.class,
            description = "Substitution and elimination rules for constraint satisfaction problems.",
            footerHeading = "%nExample:%n",
            footer = "  whittle validate set-cover examples/stations.txt")
    static final class Whittle implements CommandLine.IVersionProvider {
        @CommandLine.Option(names = "--class-path", description = "Print the class path for programs that use Whittle.")
        boolean classPath;

        @Override
        public String[] getVersion() {
            return new String[] {"whittle " + Version.CURRENT};
        }
    }
}

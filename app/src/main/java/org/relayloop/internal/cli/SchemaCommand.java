package org.relayloop.internal.cli;

import picocli.CommandLine;

@CommandLine.Command(
        name = "schema",
        description = "Prints the study file's JSON Schema, with the elements of any plug-ins.")
final class SchemaCommand extends Subcommand {
    @CommandLine.Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        out().print(plugins.format().jsonSchema());
        return Main.OK;
    }
}

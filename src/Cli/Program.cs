using System.CommandLine;
using System.Text;
using BracketFunctions.Cli;
using BracketFunctions.Cli.Commands;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var root = new RootCommand("あと施工アンカーによる鋼製ブラケットの照査 / Checks steel brackets on post-installed anchors")
{
    CheckCommand.Create(),
    BatchCommand.Create(),
    ServeCommand.Create(),
    SubmitCommand.Create(),
};

try
{
    var parsed = root.Parse(args);

    // The library's own status for a mistake in the arguments is 1, which here would mean that a design failed.
    var status = await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
    return parsed.Errors.Count > 0 ? ExitStatus.Error : status;
}
catch (CommandException failure)
{
    Terminal.Warn(failure.Reason);
    return ExitStatus.Error;
}
catch (Exception failure)
{
    Terminal.Warn(new($"予期しないエラーです。判定は出ていません：{failure.Message}", $"Something unexpected went wrong, and there is no verdict: {failure.GetType().Name}: {failure.Message}"));
    return ExitStatus.Error;
}

namespace BracketFunctions.Cli.Hosting;

/// <summary>Installs Azurite through npm, once for each user.</summary>
internal static class AzuriteInstaller
{
    /// <summary>The last version that runs on Node 20.</summary>
    private const string Version = "3.35.0";

    /// <returns>The path of Azurite's main script.</returns>
    public static async Task<string> EnsureAsync(CancellationToken cancellation)
    {
        var home = Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.Create) is { Length: > 0 } local ? local : Path.GetTempPath(),
            "BracketFunctions",
            $"azurite-{Version}");
        var script = Path.Combine(home, "node_modules", "azurite", "dist", "src", "azurite.js");
        if (File.Exists(script))
        {
            return script;
        }

        NodeProcess.Find("npm");
        Terminal.Warn(new($"初回のみ Azurite {Version} を {home} にインストールします。", $"Installing Azurite {Version} in {home}, this once."));

        // Installed aside and then renamed, so that an interrupted install is never taken for a whole one.
        var aside = Directory.CreateDirectory($"{home}.{Guid.NewGuid():N}").FullName;
        try
        {
            await InstallAsync(aside, cancellation);
            if (Directory.Exists(home) && !File.Exists(script))
            {
                Directory.Delete(home, recursive: true);
            }

            Directory.Move(aside, home);
        }
        catch (IOException) when (File.Exists(script))
        {
            // Another process finished first.
        }
        finally
        {
            if (Directory.Exists(aside))
            {
                Directory.Delete(aside, recursive: true);
            }
        }

        return script;
    }

    private static async Task InstallAsync(string folder, CancellationToken cancellation)
    {
        await File.WriteAllTextAsync(Path.Combine(folder, "package.json"), $$"""{ "private": true, "dependencies": { "azurite": "{{Version}}" } }""", cancellation);
        using var npm = new NodeProcess("npm", folder, ["install", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"]);
        await npm.Process.WaitForExitAsync(cancellation);
        if (npm.Process.ExitCode != 0)
        {
            throw new CommandException(new(
                $"Azurite をインストールできませんでした。npm がレジストリに接続できるか（プロキシ設定など）確認してください：{npm.LastOutput}",
                $"Azurite could not be installed. Check that npm can reach its registry, through your proxy if you have one: {npm.LastOutput}"));
        }
    }
}

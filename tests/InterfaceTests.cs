using BracketFunctions.Cli.Commands;
using BracketFunctions.Core.Results;
using BracketFunctions.Functions.Description;
using BracketFunctions.Functions.Storage;

namespace BracketFunctions.Tests;

/// <summary>The names that callers program against. One may be added to the list, and none may ever leave it.</summary>
public class InterfaceTests
{
    private static readonly string List = Repository.PathOf("tests", "Released", "interface.txt");

    [Fact]
    public void No_released_name_is_gone_and_every_new_one_is_listed()
    {
        var now = Names().Distinct().Order(StringComparer.Ordinal).ToList();
        Assert.Empty(File.ReadLines(List).Except(now));
        if (Environment.GetEnvironmentVariable("BRACKET_ADD_NAMES") is not null)
        {
            File.WriteAllText(List, string.Concat(now.Select(name => $"{name}\n")));
        }

        Assert.True(!now.Except(File.ReadLines(List)).Any(), $"Run this test with BRACKET_ADD_NAMES=1 to release: {string.Join(", ", now.Except(File.ReadLines(List)))}");
    }

    private static IEnumerable<string> Names()
    {
        var api = OpenApi.Document();
        return
        [
            .. new ApiDescription(api).Operations.Select(operation => $"route {operation}"),
            .. api["components"]!["schemas"]!.AsObject().SelectMany(schema => Fields(schema.Value!, $"field {schema.Key}")),
            .. CheckKinds.All.Select(kind => $"check {kind.Id}"),
            .. StorageNames.Containers.Concat(StorageNames.Queues).Select(name => $"storage {name}"),
            .. new[] { CheckCommand.Create(), BatchCommand.Create(), ServeCommand.Create(), SubmitCommand.Create() }.SelectMany(command => command.Options.Select(option => $"flag {command.Name} {option.Name}")),
        ];
    }

    private static IEnumerable<string> Fields(JsonNode schema, string path) =>
    [
        .. (schema["enum"]?.AsArray() ?? []).OfType<JsonNode>().Select(word => $"{path} = {word}"),
        .. (schema["properties"]?.AsObject() ?? []).SelectMany(field => Fields(field.Value!, $"{path}.{field.Key}").Prepend($"{path}.{field.Key}")),
        .. (schema["oneOf"]?.AsArray() ?? []).Append(schema["items"]).OfType<JsonNode>().SelectMany(inner => Fields(inner, path)),
    ];
}

using System.Reflection;
using BracketFunctions.Functions;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.DependencyInjection;

namespace BracketFunctions.Cli.Hosting;

/// <summary>One of the app's <c>[Function]</c> methods, to be called as Azure's worker calls it.</summary>
internal sealed record FunctionMethod(MethodInfo Method, Attribute Trigger)
{
    public static IReadOnlyList<FunctionMethod> All { get; } =
    [
        .. typeof(AppServices).Assembly.GetTypes()
            .SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(FunctionAttribute)))
            .Select(method => new FunctionMethod(method, method.GetParameters()[0].GetCustomAttributes().Single(
                attribute => attribute is HttpTriggerAttribute or QueueTriggerAttribute))),
    ];

    /// <param name="trigger">The request or the message.</param>
    /// <param name="bind">Gives any other parameter by its name.</param>
    /// <returns>What the method returns, once awaited.</returns>
    public async Task<TResult?> InvokeAsync<TResult>(IServiceProvider services, object trigger, Func<string, object?> bind)
        where TResult : class
    {
        await using var scope = services.CreateAsyncScope();
        var instance = Method.IsStatic ? null : ActivatorUtilities.CreateInstance(scope.ServiceProvider, Method.DeclaringType!);
        object?[] arguments = [trigger, .. Method.GetParameters().Skip(1).Select(parameter => bind(parameter.Name!))];
        var returned = Method.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        await (returned as Task ?? Task.CompletedTask);
        return returned is Task<TResult> finished ? await finished : returned as TResult;
    }
}

using System.Reflection;
using BracketFunctions.Functions;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.DependencyInjection;

namespace BracketFunctions.Cli.Hosting;

/// <summary>One of the app's <c>[Function]</c> methods, to be called as Azure's worker calls it.</summary>
internal sealed record FunctionMethod(string Name, MethodInfo Method, Attribute Trigger)
{
    public static IReadOnlyList<FunctionMethod> All { get; } =
    [
        .. from method in typeof(AppServices).Assembly.GetTypes().SelectMany(type => type.GetMethods())
           let function = method.GetCustomAttribute<FunctionAttribute>()
           where function is not null
           select new FunctionMethod(function.Name, method, method.GetParameters()[0].GetCustomAttributes().Single(
               attribute => attribute is HttpTriggerAttribute or QueueTriggerAttribute or OrchestrationTriggerAttribute or ActivityTriggerAttribute)),
    ];

    /// <summary>Nothing is awaited before the call, and nothing leaves the caller's context: an orchestrator must stay on its own thread.</summary>
    /// <param name="trigger">The request, message, context or input.</param>
    /// <param name="bind">Gives any other parameter by its name, but for the durable client.</param>
    /// <returns>What the method returns, once awaited.</returns>
    public async Task<object?> InvokeAsync(IServiceProvider services, object trigger, Func<string, object?>? bind = null)
    {
        using var scope = services.CreateScope();
        var instance = Method.IsStatic ? null : ActivatorUtilities.CreateInstance(scope.ServiceProvider, Method.DeclaringType!);
        var others = Method.GetParameters().Skip(1).Select(parameter =>
            parameter.IsDefined(typeof(DurableClientAttribute)) ? services.GetRequiredService<DurableTaskClient>() : bind!(parameter.Name!));
        var returned = Method.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, [trigger, .. others], null);
        if (returned is not Task task)
        {
            return returned;
        }

        await task;
        return Method.ReturnType.GetProperty(nameof(Task<object>.Result))?.GetValue(task);
    }
}

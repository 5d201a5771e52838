using System.Reflection;
using System.Reflection.Emit;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.DurableTask;
using ServerlessSim.LocalHost.Workers;

namespace ServerlessSim.LocalHost.Triggers;

/// <summary>
/// The WebJobs SDK finds functions only as attributed methods. So, as Azure's host does, this emits a method for each function of the worker,
/// with the same trigger, whose body calls <see cref="TriggerRelay"/>.
/// </summary>
internal sealed class FunctionStubs(IEnumerable<FunctionDefinition> functions) : ITypeLocator
{
    /// <summary>Azure's name for the emitted type. It shows in the address of the blob webhook and in the timers' stored state.</summary>
    public const string TypeName = "Host.Functions";

    private const string AssemblyName = "ServerlessSim.LocalHost.Stubs";

    private readonly Type[] types = [Emit(functions), typeof(DurableClientSource)];

    public IReadOnlyList<Type> GetTypes() => types;

    private static Type Emit(IEnumerable<FunctionDefinition> functions)
    {
        var type = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName(AssemblyName), AssemblyBuilderAccess.Run)
            .DefineDynamicModule(AssemblyName)
            .DefineType(TypeName, TypeAttributes.Public, typeof(TriggerRelay));

        var constructor = type.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, [typeof(FunctionInvoker)]).GetILGenerator();
        constructor.Emit(OpCodes.Ldarg_0);
        constructor.Emit(OpCodes.Ldarg_1);
        constructor.Emit(OpCodes.Call, typeof(TriggerRelay).GetConstructors().Single());
        constructor.Emit(OpCodes.Ret);

        foreach (var function in functions.Where(function => function.TriggerType != "httpTrigger"))
        {
            EmitStub(type, function);
        }

        return type.CreateType();
    }

    private static void EmitStub(TypeBuilder type, FunctionDefinition function)
    {
        var (relayName, trigger) = TriggerOf(function);
        var relay = typeof(TriggerRelay).GetMethod(relayName, BindingFlags.Instance | BindingFlags.NonPublic)!;
        var parameters = relay.GetParameters()[1..];
        var stub =
            type.DefineMethod(function.Name, MethodAttributes.Public, relay.ReturnType, [.. parameters.Select(parameter => parameter.ParameterType)]);
        stub.SetCustomAttribute(Attribute<FunctionNameAttribute>([function.Name]));

        var body = stub.GetILGenerator();
        body.Emit(OpCodes.Ldarg_0);
        body.Emit(OpCodes.Ldstr, function.Name);
        foreach (var parameter in parameters)
        {
            var defined = stub.DefineParameter(parameter.Position, ParameterAttributes.None, parameter.Name);
            if (parameter.Position == 1)
            {
                defined.SetCustomAttribute(trigger);
            }

            body.Emit(OpCodes.Ldarg, (short)parameter.Position);
        }

        body.Emit(OpCodes.Call, relay);
        body.Emit(OpCodes.Ret);
    }

    private static (string Relay, CustomAttributeBuilder Trigger) TriggerOf(FunctionDefinition function) => function.TriggerType switch
    {
        "orchestrationTrigger" => (nameof(TriggerRelay.Replay), Attribute<OrchestrationTriggerAttribute>([])),
        "entityTrigger" => (nameof(TriggerRelay.Replay), Attribute<EntityTriggerAttribute>([])),
        "activityTrigger" => (nameof(TriggerRelay.Activity), Attribute<ActivityTriggerAttribute>([])),
        "timerTrigger" => (nameof(TriggerRelay.Timer), Attribute<TimerTriggerAttribute>(
            [function["schedule"]!],
            (nameof(TimerTriggerAttribute.RunOnStartup), bool.Parse(function["runOnStartup"] ?? "false")),
            (nameof(TimerTriggerAttribute.UseMonitor), bool.Parse(function["useMonitor"] ?? "true")))),
        "blobTrigger" => (nameof(TriggerRelay.Blob), Attribute<BlobTriggerAttribute>(
            [function["path"]!],
            (nameof(BlobTriggerAttribute.Connection), function["connection"]),
            (nameof(BlobTriggerAttribute.Source), BlobEventSource.Serves(function) ? BlobTriggerSource.EventGrid : BlobTriggerSource.LogsAndContainerScan))),
        _ => throw new NotSupportedException($"{function.Name}: the local host does not relay '{function.TriggerType}'."),
    };

    private static CustomAttributeBuilder Attribute<T>(string[] arguments, params (string Name, object? Value)[] properties)
        where T : Attribute => new(
            typeof(T).GetConstructor([.. arguments.Select(_ => typeof(string))])!,
            arguments,
            [.. properties.Select(property => typeof(T).GetProperty(property.Name)!)],
            [.. properties.Select(property => property.Value)]);
}

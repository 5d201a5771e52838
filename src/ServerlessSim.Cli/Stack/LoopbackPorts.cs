using System.Net;
using System.Net.Sockets;

namespace ServerlessSim.Cli.Stack;

/// <summary>Finds free ports on 127.0.0.1.</summary>
internal static class LoopbackPorts
{
    /// <summary>
    /// Below the ports that systems hand out by themselves, so that one is unlikely to be taken while its process is starting, or down for a while.
    /// </summary>
    private const int FirstPort = 12_000, PortCount = 20_000;

    /// <summary>Checks that each wanted port is free, and picks a different free one for each 0.</summary>
    /// <exception cref="StackException">A wanted port cannot be had.</exception>
    public static int[] Choose(params int[] wanted)
    {
        var listeners = Fill(wanted).Select(port => new TcpListener(IPAddress.Loopback, port)).ToList();
        try
        {
            return [.. listeners.Select(Listen)];
        }
        finally
        {
            listeners.ForEach(listener => listener.Dispose());
        }
    }

    public static bool IsFree(int port)
    {
        try
        {
            return Choose(port) is [_];
        }
        catch (StackException)
        {
            return false;
        }
    }

    private static List<int> Fill(int[] wanted)
    {
        if (!wanted.Contains(0))
        {
            return [.. wanted];
        }

        var spare =
            new Queue<int>(Enumerable.Range(FirstPort, PortCount).Shuffle().Except(wanted).Where(IsFree).Take(wanted.Count(port => port == 0)));
        return [.. wanted.Select(port => port == 0 && spare.TryDequeue(out var free) ? free : port)];
    }

    private static int Listen(TcpListener listener)
    {
        try
        {
            listener.Start();
            return ((IPEndPoint)listener.LocalEndpoint).Port;
        }
        catch (SocketException refusal)
        {
            var cause = refusal.SocketErrorCode == SocketError.AddressAlreadyInUse ? "is already in use" : $"cannot be opened ({refusal.Message})";
            var port = ((IPEndPoint)listener.LocalEndpoint).Port;
            throw new StackException($"Port {port} {cause}. Choose another with --port, or --port 0 for any free one.", refusal);
        }
    }
}

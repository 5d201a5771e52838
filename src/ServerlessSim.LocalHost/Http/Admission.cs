using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace ServerlessSim.LocalHost.Http;

/// <summary>Decides who may call.</summary>
internal static class Admission
{
    /// <summary>
    /// Listening on loopback does not keep out a page in the user's own browser: it can post here from its own origin,
    /// or point its own host name at 127.0.0.1.
    /// </summary>
    public static Task RefuseForeignersAsync(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        if (request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost" or "[::1]"))
        {
            return RefuseAsync(context, "The Host header does not name this machine. Use 127.0.0.1 or localhost.");
        }

        var origin = request.Headers.Origin;
        return origin.Count == 0 || string.Equals(origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
            ? next(context)
            : RefuseAsync(context, "The request comes from a page of another origin. Use the page that this address serves.");
    }

    /// <summary>Wraps a handler so that it needs one of the keys, if there are any. As on Azure, a refusal is an empty 401.</summary>
    public static RequestDelegate Demand(IReadOnlyList<string> keys, RequestDelegate handler) => keys.Count == 0 ? handler : context =>
    {
        var offered = context.Request.Headers.TryGetValue("x-functions-key", out var header) ? header : context.Request.Query["code"];
        var bytes = Encoding.UTF8.GetBytes(offered.ToString());
        if (keys.Any(key => CryptographicOperations.FixedTimeEquals(bytes, Encoding.UTF8.GetBytes(key))))
        {
            return handler(context);
        }

        context.Response.StatusCode = StatusCodes.Status401Unauthorized;
        return Task.CompletedTask;
    };

    private static Task RefuseAsync(HttpContext context, string detail) =>
        Results.Problem(detail, statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(context);
}

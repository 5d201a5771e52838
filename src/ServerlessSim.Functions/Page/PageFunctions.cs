using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Net.Http.Headers;

namespace ServerlessSim.Functions.Page;

/// <summary>Serves the web page. Its files hold no data and no key, so anybody may read them.</summary>
internal static class PageFunctions
{
    /// <summary>Nothing inline, and nothing from another host. A chart becomes a picture by way of a blob.</summary>
    private const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' blob:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>Azure's host does not take an empty route for the root, but it takes a segment that must be empty.</summary>
    [Function("Page")]
    public static IActionResult Root([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "{root:maxlength(0)?}")] HttpRequest request) =>
        Serve(request, "index.html");

    [Function("PageFile")]
    public static IActionResult File([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "page/{file}")] HttpRequest request, string file) =>
        Serve(request, file);

    private static IActionResult Serve(HttpRequest request, string name)
    {
        if (PageFile.Find(name) is not { } file)
        {
            var detail = PageFile.Find("index.html") is null
                ? "This build left the page out. Build again without SkipPage."
                : "The page has no such file.";
            return new ObjectResult(new ProblemDetails { Status = StatusCodes.Status404NotFound, Title = "Not found", Detail = detail });
        }

        var headers = request.HttpContext.Response.Headers;
        headers.ContentSecurityPolicy = ContentSecurityPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "no-referrer";
        headers.CacheControl = "no-cache";
        headers.Vary = HeaderNames.AcceptEncoding;

        var packed = request.GetTypedHeaders().AcceptEncoding.Any(encoding => encoding.Value == "gzip" && encoding.Quality != 0);
        if (packed)
        {
            headers.ContentEncoding = "gzip";
        }

        return new FileContentResult(packed ? file.Gzipped : file.Content, file.MediaType) { EntityTag = new($"\"{file.Hash}\"", isWeak: true) };
    }
}

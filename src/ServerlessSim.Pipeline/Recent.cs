namespace ServerlessSim.Pipeline;

/// <summary>
/// Keeps the most recently used values of work whose key names its content. Callers share work in progress; failures
/// are not kept.
/// </summary>
/// <param name="capacity">How many values.</param>
/// <param name="weigh">The size of a value, if values can be large.</param>
/// <param name="budget">
/// The size that is kept while another value is made. A larger value stays only until then, so that two such are never held for nothing.
/// </param>
internal sealed class Recent<T>(int capacity, Func<T, long>? weigh = null, long budget = 0)
{
    private readonly OrderedDictionary<string, Lazy<Task<T>>> entries = [];

    public Task<T> GetAsync(string key, Func<Task<T>> make)
    {
        Lazy<Task<T>>? entry;
        lock (entries)
        {
            if (!entries.Remove(key, out entry) || entry is { IsValueCreated: true, Value: { IsFaulted: true } or { IsCanceled: true } })
            {
                Trim();
                entry = new Lazy<Task<T>>(() => Task.Run(make));
            }

            entries.Add(key, entry);
            if (entries.Count > capacity)
            {
                entries.RemoveAt(0);
            }
        }

        return entry.Value;
    }

    /// <summary>Keeps the most recent values that fit the budget.</summary>
    public void Trim()
    {
        lock (entries)
        {
            var room = budget;
            for (var index = entries.Count - 1; index >= 0 && weigh is not null; index--)
            {
                var size = entries.GetAt(index).Value is { IsValueCreated: true, Value: { IsCompletedSuccessfully: true } done }
                    ? weigh(done.Result)
                    : 0;
                if (size > room)
                {
                    entries.RemoveAt(index);
                }
                else
                {
                    room -= size;
                }
            }
        }
    }

    public void Clear()
    {
        lock (entries)
        {
            entries.Clear();
        }
    }
}

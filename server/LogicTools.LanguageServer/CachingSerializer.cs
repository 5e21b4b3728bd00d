using System.Collections.Concurrent;
using Newtonsoft.Json;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;

namespace LogicTools.LanguageServer;

/// <summary>
/// OmniSharp's serializer, but it remembers which converter takes each type. Newtonsoft asks all of them again for
/// every value, which took longer than the check whose findings it was writing.
/// </summary>
internal sealed class CachingSerializer : LspSerializer
{
    protected override void AddOrReplaceConverters(ICollection<JsonConverter> converters)
    {
        // OmniSharp calls this again once it knows the client, and then looks for its own converters.
        if (converters.FirstOrDefault() is Dispatcher earlier)
        {
            converters.Clear();
            earlier.Converters.ForEach(converters.Add);
        }

        base.AddOrReplaceConverters(converters);
        List<JsonConverter> all = [.. converters];
        converters.Clear();

        // Newtonsoft asks whether a converter reads or writes without naming the type, so each kind needs its own.
        foreach (var kind in all.DistinctBy(converter => (converter.CanRead, converter.CanWrite)))
        {
            converters.Add(new Dispatcher(all, kind.CanRead, kind.CanWrite));
        }
    }

    /// <summary>Stands for those of the converters that can read and write as it says.</summary>
    private sealed class Dispatcher(List<JsonConverter> converters, bool canRead, bool canWrite) : JsonConverter
    {
        private readonly ConcurrentDictionary<Type, JsonConverter?> byType = [];

        public List<JsonConverter> Converters => converters;

        public override bool CanRead => canRead;

        public override bool CanWrite => canWrite;

        public override bool CanConvert(Type objectType) =>
            For(objectType) is { } converter && converter.CanRead == canRead && converter.CanWrite == canWrite;

        public override object? ReadJson(
            JsonReader reader,
            Type objectType,
            object? existing,
            JsonSerializer serializer
        ) => For(objectType)!.ReadJson(reader, objectType, existing, serializer);

        public override void WriteJson(JsonWriter writer, object? value, JsonSerializer serializer) =>
            For(value!.GetType())!.WriteJson(writer, value, serializer);

        private JsonConverter? For(Type type) =>
            byType.TryGetValue(type, out var known) ? known : byType[type] = FirstFor(type);

        private JsonConverter? FirstFor(Type type) => converters.Find(converter => converter.CanConvert(type));
    }
}

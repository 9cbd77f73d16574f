using System.Text.Json.Nodes;

namespace RcAnalysis.Tests.Server;

/// <summary>Every case in Data/*.json, through the real server's JSON routes. Each case names its source.</summary>
public class ReferenceCaseTests(TestServer server)
{
    private static readonly Dictionary<string, JsonNode> All = Directory
        .GetFiles(DataPath(""), "*.json")
        .SelectMany(file =>
            JsonNode
                .Parse(File.ReadAllText(file))!
                .AsArray()
                .Select(c => (Name: $"{Path.GetFileNameWithoutExtension(file)}: {c!["name"]}", Case: c))
        )
        .ToDictionary(pair => pair.Name, pair => pair.Case);

    public static TheoryData<string> Names => [.. All.Keys];

    [Theory, MemberData(nameof(Names))]
    public async Task The_reply_matches(string name)
    {
        JsonNode reference = All[name];
        (int status, string text) = await server.PostAsync(
            (string)reference["route"]!,
            reference["request"]!.ToJsonString()
        );
        if (reference["refusedFor"] is { } field)
        {
            Assert.Equal(400, status);
            Assert.Contains(JsonNode.Parse(text)!["details"]![0]!["fieldViolations"]!.AsArray(), v =>
                ((string)v!["field"]!).Contains((string)field!, StringComparison.Ordinal)
            );
            return;
        }
        Assert.True(status == 200, text);
        Compare(reference["expect"]!, Merge(text), (double)reference["tolerance"]!, "");
    }

    private static JsonObject Merge(string lines)
    {
        JsonObject merged = [];
        foreach (
            (string key, JsonNode? value) in lines
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .SelectMany(line => JsonNode.Parse(line)!.AsObject())
        )
        {
            if (value is JsonArray more && merged[key] is JsonArray list)
                more.ToList().ForEach(item => list.Add(item!.DeepClone()));
            else if (value is not null)
                merged[key] = value.DeepClone();
        }
        return merged;
    }

    private static void Compare(JsonNode expected, JsonNode? actual, double tolerance, string path)
    {
        Assert.True(actual is not null, $"{path} is missing");
        if (expected is JsonObject fields)
        {
            foreach ((string key, JsonNode? value) in fields)
                Compare(value!, actual[key], tolerance, $"{path}.{key}");
        }
        else if (expected is JsonArray items)
        {
            Assert.Equal(items.Count, actual.AsArray().Count);
            for (int i = 0; i < items.Count; i++)
                Compare(items[i]!, actual[i], tolerance, $"{path}[{i}]");
        }
        else if (expected.AsValue().TryGetValue(out double number))
        {
            Near(number, (double)actual, number == 0 ? 1e-3 : tolerance * Math.Abs(number), path);
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(expected, actual), $"{path}: {actual}, expected {expected}");
        }
    }
}

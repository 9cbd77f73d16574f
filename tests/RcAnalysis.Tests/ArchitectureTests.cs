using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Extensions;
using ArchUnitNET.Loader;
using RcAnalysis.Core.Codes;
using Assembly = System.Reflection.Assembly;

namespace RcAnalysis.Tests;

/// <summary>The directions of dependency in docs/architecture.md.</summary>
public class ArchitectureTests
{
    private const string Codes = "RcAnalysis.Core.Codes.";

    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["RcAnalysis.Core"] = [],
        ["RcAnalysis.Contracts"] = [],
        ["RcAnalysis.Analyses"] = ["Core", "Contracts"],
        ["RcAnalysis.Documents"] = ["Core", "Contracts", "Analyses"],
        ["RcAnalysis.Sweeps"] = ["Core", "Contracts", "Analyses"],
        ["RcAnalysis.Server"] = ["Core", "Contracts", "Analyses", "Documents", "Sweeps"],
        ["rcanalysis"] = ["Core", "Contracts", "Analyses", "Documents", "Sweeps", "Server"],
    };

    [Fact]
    public void Projects_depend_one_way()
    {
        foreach ((string project, string[] allowed) in MayUse)
        {
            IEnumerable<string> used = References(project)
                .Where(MayUse.ContainsKey)
                .Select(name => name.Replace("RcAnalysis.", ""));
            Assert.Empty(used.Except(allowed).Select(name => $"{project} uses {name}"));
        }
    }

    [Fact]
    public void The_core_and_the_analyses_have_no_libraries_for_files_or_hosting()
    {
        string[] Libraries(string project) =>
            [.. References(project).Where(name => !Regex.IsMatch(name, "^(System|RcAnalysis)")).Order()];
        Assert.Equal(["MathNet.Numerics", "NetTopologySuite"], Libraries("RcAnalysis.Core"));
        Assert.Empty(Libraries("RcAnalysis.Analyses").Except(["Google.Protobuf", "NetTopologySuite"]));
    }

    [Fact]
    public void DesignRules_is_the_only_door_into_a_code()
    {
        Assembly[] assemblies = [.. MayUse.Keys.Where(name => name != "RcAnalysis.Contracts").Select(Assembly.Load)];
        IEnumerable<IType> types = new ArchLoader().LoadAssemblies(assemblies).Build().Types;
        IEnumerable<string> outsiders =
            from type in types
            from target in type.GetTypeDependencies()
            where target.FullName.StartsWith(Codes) && target.Namespace.FullName.StartsWith(Codes)
            where target.Namespace.FullName != type.Namespace.FullName
            select type.FullName;
        Assert.Equal([typeof(DesignRules).FullName], outsiders.Distinct());
    }

    /// <summary>An enum's member leaves no trace in the compiled code, so this reads the source.</summary>
    [Fact]
    public void Nothing_outside_the_codes_asks_which_code_it_is()
    {
        Regex naming = new(
            @"\b(DesignCode|Code)\.(Nbr|Aashto|Eurocode|Ec2|Aci)|\bCODE_[A-Z]|\.(Family|family) [!=]==? """
        );
        string[] files =
        [
            .. Directory
                .GetFiles(Path.Combine(Root, "src"), "*.*s", SearchOption.AllDirectories)
                .Where(file => naming.IsMatch(File.ReadAllText(file))),
        ];
        string folders = Path.Combine(Root, "src", "RcAnalysis.Core", "Codes");
        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.Equal(folders, Path.GetDirectoryName(Path.GetDirectoryName(file))));
    }

    private static IEnumerable<string> References(string project) =>
        Assembly.Load(project).GetReferencedAssemblies().Select(name => name.Name!);
}

using System.Text.RegularExpressions;
using Google.Protobuf.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RcAnalysis.Analyses;
using RcAnalysis.Documents.Reports;

namespace RcAnalysis.Tests.Language;

/// <summary>Every sentence and phrase that the source can put before a reader, in the catalogue's form.</summary>
internal static class SourceMessages
{
    private const char Hole = '\uE000';

    private static readonly string[] Paths =
    [
        "Core",
        "Analyses",
        "Documents",
        "Sweeps/Planning",
        "Sweeps/Kinds",
        "Sweeps/SweepCatalog.cs",
        "Sweeps/ResultReader.cs",
        "Server/Transport/WireScan.cs",
        "Server/Transport/StrictRequestMiddleware.cs",
        "Cli/Commands",
        "Cli/InputFile.cs",
        "Cli/OutputFile.cs",
        "Cli/Output/FrameOutput.cs",
    ];

    /// <summary>Which hold what people type, or what is not for people.</summary>
    private static readonly string[] Silent =
    [
        "Wording.cs",
        "UnitSystem.cs",
        "Telemetry.cs",
        "S2kTables.cs",
        "HostCommands.cs",
        "FrameInitCommand.cs",
        "FramePart.cs",
        "Require.cs",
        "TableSchema.cs",
    ];

    private static readonly Type[] ShownEnums =
    [
        typeof(Constraint),
        typeof(Limit),
        typeof(ControlPointKind),
        typeof(KeyPoint),
        typeof(ServiceLimit),
        typeof(MemberCheck),
        typeof(Failure),
        typeof(Omission),
        typeof(Verdict),
        typeof(DetailingRule),
        typeof(Remark),
    ];

    public static IEnumerable<string> All() => FromCode().Concat(FromContract()).Distinct();

    private static IEnumerable<string> FromCode() =>
        from path in Paths.Select(path => Path.Combine(Root, "src", $"RcAnalysis.{path}"))
        from file in File.Exists(path)
            ? [path]
            : Directory.GetFiles(path, "*.cs", SearchOption.AllDirectories).Order().ToArray()
        where !Silent.Contains(Path.GetFileName(file))
        from node in CSharpSyntaxTree
            .ParseText(File.ReadAllText(file))
            .GetRoot()
            .DescendantNodes()
            .OfType<ExpressionSyntax>()
        where
            IsText(node)
            && !(node.Parent is BinaryExpressionSyntax sum && IsText(sum))
            && !node.Ancestors().Any(IsNotForReaders)
        where
            !(
                file.Contains("Tables" + Path.DirectorySeparatorChar, StringComparison.Ordinal)
                && node.Parent is ExpressionElementSyntax
                && node is LiteralExpressionSyntax
            )
        where !file.Contains("RcAnalysis.Cli", StringComparison.Ordinal) || node.Ancestors().Any(IsToldByCommand)
        let text = TextOf(node)
        where !Regex.IsMatch(text, "</|/>|<svg|<path|<circle|<polyline|class=|stroke-")
        from whole in Catalogue.Sentences(
            text.TrimStart(' ', '<').Replace($".{Hole}", $". {Hole}", StringComparison.Ordinal)
        )
        let sentence = Regex.Replace(whole, $"^({Hole}+ )+(?=[A-Z][a-z]+ )", "")
        where IsProse(sentence, file)
        select Numbered(sentence);

    /// <summary>A report names each input by its field, and each choice by its value.</summary>
    private static IEnumerable<string> FromContract()
    {
        HashSet<MessageDescriptor> types = [];
        void Visit(MessageDescriptor type)
        {
            if (
                type == CreateSweepRequest.Descriptor
                || type == FrameMember.Descriptor
                || type == Rules.Descriptor
                || type == TitleBlock.Descriptor
                || !types.Add(type)
            )
                return;
            foreach (
                FieldDescriptor field in type
                    .Fields.InDeclarationOrder()
                    .Where(field => field.FieldType == FieldType.Message)
            )
                Visit(field.MessageType);
        }
        Visit(AnalysisRequest.Descriptor);
        FieldDescriptor[] fields = [.. types.Skip(1).SelectMany(type => type.Fields.InDeclarationOrder())];
        IEnumerable<EnumDescriptor> enums = DocumentServiceReflection
            .Descriptor.Dependencies.SelectMany(file => file.Dependencies.Append(file))
            .SelectMany(file => file.EnumTypes)
            .Where(type => ShownEnums.Contains(type.ClrType))
            .Concat(fields.Where(field => field.FieldType == FieldType.Enum).Select(field => field.EnumType));
        return fields
            .Select(RequestTable.Label)
            .Concat(enums.SelectMany(type => type.Values.Skip(1).Select(value => EnumNames.Words(type, value.Number))));
    }

    private static bool IsText(ExpressionSyntax node) =>
        node is InterpolatedStringExpressionSyntax
        || node.IsKind(SyntaxKind.StringLiteralExpression)
        || (
            node is BinaryExpressionSyntax sum
            && sum.IsKind(SyntaxKind.AddExpression)
            && IsText(sum.Left)
            && IsText(sum.Right)
        );

    private static string TextOf(ExpressionSyntax node) =>
        node switch
        {
            BinaryExpressionSyntax sum => TextOf(sum.Left) + TextOf(sum.Right),
            InterpolatedStringExpressionSyntax text => string.Concat(
                text.Contents.Select(part => (part as InterpolatedStringTextSyntax)?.TextToken.ValueText ?? $"{Hole}")
            ),
            _ => ((LiteralExpressionSyntax)node).Token.ValueText,
        };

    /// <summary>Patterns, the command line's help, and exceptions that only a programmer sees.</summary>
    private static bool IsNotForReaders(SyntaxNode node) =>
        node is AttributeSyntax or ConstantPatternSyntax
        || (
            node is ObjectCreationExpressionSyntax made
            && Regex.IsMatch($"{made.Type}", "^(Argument|InvalidOp|Xml|NotConverged|Unreachable|Option|Command)")
        )
        || (
            node is AssignmentExpressionSyntax
            {
                Left: IdentifierNameSyntax { Identifier.Text: "Description" or "HelpName" }
            }
        )
        || (
            node is InvocationExpressionSyntax call
            && Regex.IsMatch(
                $"{call.Expression}",
                @"(^|\.)(Create|Server|AddError|Contains|StartsWith|Replace|Split|IndexOf)$|^Require\."
            )
            && !$"{call}".Contains("=>", StringComparison.Ordinal)
        )
        || (
            node is VariableDeclarationSyntax declared
            && Regex.IsMatch($"{declared.Type}", "^(Root)?Command$|^TableOptions$")
        );

    private static bool IsToldByCommand(SyntaxNode node) =>
        node
            is ObjectCreationExpressionSyntax { Type: IdentifierNameSyntax { Identifier.Text: "RefusalException" } }
                or InvocationExpressionSyntax
                {
                    Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "Line" }
                };

    /// <summary>A lone word is a name, unless a report starts it with a capital.</summary>
    private static bool IsProse(string sentence, string file) =>
        !Wording.IsOnlySymbols(sentence.Replace($"{Hole}", " 1 ", StringComparison.Ordinal))
        && (
            sentence.Trim().Contains(' ', StringComparison.Ordinal)
            || (file.Contains("Reports", StringComparison.Ordinal) && Regex.IsMatch(sentence, "^[A-Z][a-z]{2,}"))
        );

    private static string Numbered(string sentence)
    {
        int count = 0;
        return Regex.Replace(sentence, $"{Hole}+", _ => $"{{{count++}}}");
    }
}

using LogicTools.Core.Text;

namespace LogicTools.Runtime.Automation;

/// <summary>A language whose models are tables that a program can edit.</summary>
public interface IModelEditor
{
    /// <summary>With its dot.</summary>
    string ModelExtension { get; }

    /// <summary>Null when the file is no whole model.</summary>
    /// <exception cref="AutomationException">Its tables cannot be read.</exception>
    IModelData? Open(SourceFile file);
}

/// <summary>
/// A model's tables and fields, by the manual's numbers. Rows count from 1. Each table has a selected row, and a
/// subtable has the rows of its parent's selected one. Whatever fails throws <see cref="AutomationException"/>, and
/// changes nothing.
/// </summary>
public interface IModelData
{
    /// <summary>The model as it is now.</summary>
    string Text { get; }

    int Count(int table);

    int Selected(int table);

    void SelectRow(int table, int row);

    void SelectRow(int table, string name);

    void Append(int table);

    /// <summary>Before the selected row.</summary>
    void Insert(int table);

    void Delete(int table);

    /// <typeparam name="T">An int, a double or a string.</typeparam>
    T Read<T>(int table, int field)
        where T : notnull;

    void Write<T>(int table, int field, T value)
        where T : notnull;

    void MarkSaved(string path);

    void SetMacro(string name, string text);

    /// <summary>The text of this model with another's records after it.</summary>
    /// <param name="rename">Gives each of the other's names its new spelling.</param>
    string MergedWith(IModelData other, Func<string, string> rename);
}

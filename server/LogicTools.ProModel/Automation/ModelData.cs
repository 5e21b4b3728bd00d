using LogicTools.Core.Text;
using LogicTools.ProModel.Conversion;
using LogicTools.ProModel.Formats;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Running;
using Record = LogicTools.ProModel.Records.Record;

namespace LogicTools.ProModel.Automation;

internal sealed class ModelData : IModelData
{
    private readonly Dictionary<int, int> selected = [];
    private readonly ModelDraft draft;
    private readonly Views views;
    private (string Path, string Text) saved;

    /// <exception cref="AutomationException">Its tables cannot be read.</exception>
    public ModelData(SourceFile file)
    {
        var text = ModelFile.Read(file);
        if (
            LaunchException
                .Errors(text.Diagnostics)
                .Concat(text.Omissions.Select(omission => omission.Finding))
                .FirstOrDefault() is
            { } problem
        )
        {
            throw new AutomationException(ResultCode.Other, problem.Describe(file.Name));
        }

        draft = new(text.IsListing ? new(file.Path, ListingConverter.Convert(file, out _)) : file);
        saved = (file.Path, draft.Text);
        views = new(draft.Root, () => (saved.Path, saved.Text != Text));
    }

    public string Text => draft.Text;

    public int Count(int table) => Rows(table).Count;

    public int Selected(int table)
    {
        Current(table);
        return selected.GetValueOrDefault(table, 1);
    }

    public void SelectRow(int table, int row)
    {
        var count = Count(table);
        if (row < 1 || row > count)
        {
            throw new AutomationException(
                ResultCode.InvalidRecord,
                $"table {table} has {Wording.Count(count, "record")}, and no number {row}"
            );
        }

        Choose(table, row);
    }

    public void SelectRow(int table, string name) => Choose(table, Find(table, name) + 1);

    public void Append(int table) => Add(table, null, Count(table) + 1);

    public void Insert(int table) => Add(table, Current(table), Selected(table));

    public void Delete(int table)
    {
        (views[table].Remove ?? throw FixedRows(table))(ParentOf(table), Current(table));
        Choose(table, 0);
    }

    public T Read<T>(int table, int field)
        where T : notnull => (T)ColumnOf<T>(table, field).Read(Current(table));

    public void Write<T>(int table, int field, T value)
        where T : notnull => Change(ColumnOf<T>(table, field), Current(table), value);

    public void MarkSaved(string path) => saved = (path, Text);

    public void SetMacro(string name, string text) => Change(views.ColumnOf(11, 2), Rows(11)[Find(11, name)], text);

    public string MergedWith(IModelData other, Func<string, string> rename) =>
        ModelMerger.Merge(Text, other.Text, rename);

    private static AutomationException FixedRows(int table) =>
        new(ResultCode.MethodNotApplicable, $"records cannot be added to table {table}, or deleted from it");

    private void Change(Column column, Row row, object value) =>
        draft.Change(
            row.Record,
            () =>
                (column.Write ?? throw new AutomationException(ResultCode.ReadOnlyField, "this field is read-only"))(
                    row,
                    value
                )
        );

    private Column ColumnOf<T>(int table, int field)
    {
        if (views.ColumnOf(table, field) is var column && column.Type == typeof(T))
        {
            return column;
        }

        var kind =
            column.Type == typeof(int) ? "an integer"
            : column.Type == typeof(double) ? "a real"
            : "a string";
        throw new AutomationException(ResultCode.DataTypeMismatch, $"field {field} of table {table} is {kind}");
    }

    private int Find(int table, string name)
    {
        var nameOf =
            views[table].Name
            ?? throw new AutomationException(
                ResultCode.MethodNotApplicable,
                $"the records of table {table} have no names"
            );
        if (
            Rows(table).FindIndex(row => nameOf(row).Equals(name, StringComparison.OrdinalIgnoreCase))
            is var index
                and >= 0
        )
        {
            return index;
        }

        throw new AutomationException(
            ResultCode.InvalidRecord,
            $"table {table} has no "
                + $"{Wording.Quote(name)}{Spelling.Hint(Spelling.Closest(name, Rows(table).Select(nameOf)))}"
        );
    }

    private void Add(int table, Row? before, int row)
    {
        (views[table].Add ?? throw FixedRows(table))(ParentOf(table), before);
        Choose(table, row);
    }

    private void Choose(int table, int row)
    {
        selected.Keys.Where(child => views[child].Parent == table).ToList().ForEach(child => Choose(child, 0));
        selected[table] = row;
    }

    private Record ParentOf(int table)
    {
        if (views[table].Parent is var parent && parent == 0)
        {
            return draft.Root;
        }

        if (selected.GetValueOrDefault(parent) > 0)
        {
            return Current(parent).Record;
        }

        throw new AutomationException(ResultCode.ParentNotSelected, $"select a record of table {parent} first");
    }

    private List<Row> Rows(int table) => views[table].Rows(ParentOf(table));

    private Row Current(int table)
    {
        if (
            Rows(table).ElementAtOrDefault(selected.GetValueOrDefault(table, table is 18 or 23 ? 1 : 0) - 1)
            is not { Record: not null } row
        )
        {
            throw new AutomationException(ResultCode.InvalidRecord, $"no record of table {table} is selected");
        }

        return row;
    }
}

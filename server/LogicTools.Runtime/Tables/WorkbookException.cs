using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Tables;

/// <summary>Why a workbook cannot be read or changed, in words that follow "cannot write 'FILE': ".</summary>
internal sealed class WorkbookException(string cause) : Exception(cause)
{
    /// <summary>Turns every failure into a run-time error that names the file.</summary>
    public static T Guard<T>(string verb, string path, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (error is not (LogicException or OutOfMemoryException))
        {
            // Damaged bytes draw many kinds of exception from the zip, XML and Excel readers.
            var cause = error switch
            {
                WorkbookException => error.Message,
                ExcelDataReader.Exceptions.InvalidPasswordException => "it has a password; save it without one",
                _ => "it is damaged, or is not an Excel workbook",
            };
            throw new LogicException($"cannot {verb} '{path}': {cause}");
        }
    }
}

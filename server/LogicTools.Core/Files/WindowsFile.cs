using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace LogicTools.Core.Files;

/// <summary>What Windows knows of a file and .NET does not tell.</summary>
internal static class WindowsFile
{
    /// <summary>How many names it has.</summary>
    public static uint Links(string path)
    {
        // BY_HANDLE_FILE_INFORMATION is 13 numbers of 32 bits.
        const int NumberOfLinks = 10;
        var information = new uint[13];
        using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        return GetFileInformationByHandle(file, information) ? information[NumberOfLinks] : 1;
    }

    [DllImport("kernel32")]
    private static extern bool GetFileInformationByHandle(SafeFileHandle file, [Out] uint[] information);
}

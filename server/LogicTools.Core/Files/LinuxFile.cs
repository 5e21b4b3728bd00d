using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace LogicTools.Core.Files;

/// <summary>What Linux knows of a file and .NET does not tell.</summary>
/// <param name="Links">How many names it has.</param>
/// <param name="IsSpecial">Whether it is a pipe, a device or a socket.</param>
internal sealed record LinuxFile(uint Links, uint Owner, uint Group, bool IsSpecial)
{
    /// <summary>Null when there is no such file, or this is not Linux, or its C library is too old to say.</summary>
    public static LinuxFile? Of(string path)
    {
        // The layout of struct statx is the same on every processor, which that of struct stat is not.
        const int WorkingFolder = -100;
        const uint BasicFields = 0x7FF;
        const int FolderType = 4;
        const int RegularType = 8;
        var status = new byte[256];
        try
        {
            if (!OperatingSystem.IsLinux() || statx(WorkingFolder, CString(path), 0, BasicFields, status) != 0)
            {
                return null;
            }
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }

        var type = BitConverter.ToUInt16(status, 28) >> 12;
        return new(
            Links: BitConverter.ToUInt32(status, 16),
            Owner: BitConverter.ToUInt32(status, 20),
            Group: BitConverter.ToUInt32(status, 24),
            IsSpecial: type is not (FolderType or RegularType)
        );
    }

    /// <summary>Whether it has an access control list, or attributes that a user has set.</summary>
    public static bool HasExtendedAttributes(string path)
    {
        var names = new byte[64 * 1024];
        var length = Math.Max((int)listxattr(CString(path), names, (nuint)names.Length), 0);
        return Encoding
            .UTF8.GetString(names, 0, length)
            .Split('\0')
            .Any(name => name.Split('.')[0] is "system" or "user");
    }

    /// <summary>Makes each write go to the end of the file, wherever another process has left that.</summary>
    public static void AlwaysAppend(SafeFileHandle file)
    {
        const int SetFlags = 4;
        const int Append = 0x400;
        if (OperatingSystem.IsLinux())
        {
            _ = fcntl(file, SetFlags, Append);
        }
    }

    /// <summary>Gives another file this one's owner and group. False when we may not.</summary>
    public bool TryCopyOwnerTo(string path) => chown(CString(path), Owner, Group) == 0;

    private static byte[] CString(string text) => Encoding.UTF8.GetBytes(text + '\0');

    [DllImport("libc")]
    private static extern int statx(int folder, byte[] path, int flags, uint fields, [Out] byte[] status);

    [DllImport("libc")]
    private static extern nint listxattr(byte[] path, [Out] byte[] names, nuint size);

    [DllImport("libc")]
    private static extern int chown(byte[] path, uint owner, uint group);

    [DllImport("libc")]
    private static extern int fcntl(SafeFileHandle file, int command, int flags);
}

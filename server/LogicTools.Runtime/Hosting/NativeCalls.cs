using System.Globalization;
using System.Reflection.Emit;
using System.Runtime.InteropServices;
using System.Text;
using LogicTools.Core.Files;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Hosting;

/// <summary>Calls a function in a native library, with a signature made from the values at hand.</summary>
internal static class NativeCalls
{
    // Windows functions write results into string arguments, so each string gets room for that.
    private const int SpareBytes = 4096;

    public static object Invoke(
        string library,
        string function,
        IReadOnlyList<object> arguments,
        Type result,
        string folder
    )
    {
        var address = Find(library, function, folder);
        List<GCHandle> pinned = [];
        try
        {
            var values = arguments
                .Select(argument =>
                    argument switch
                    {
                        string text => Pin(Encoding.UTF8.GetBytes(text), pinned),
                        byte[] block => Pin(block, pinned),
                        int integer => (nint)integer,
                        _ => argument,
                    }
                )
                .ToArray();
            var returned = Caller(
                    [.. values.Select(value => value.GetType())],
                    result == typeof(string) ? typeof(nint) : result
                )
                .Invoke(null, [.. values, address])!;
            return result == typeof(string) ? Marshal.PtrToStringUTF8((nint)returned) ?? "" : returned;
        }
        finally
        {
            pinned.ForEach(handle => handle.Free());
        }
    }

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetProcAddress(nint library, nint ordinal);

    private static nint Pin(byte[] content, List<GCHandle> pinned)
    {
        byte[] bytes = [.. content, .. new byte[SpareBytes]];
        pinned.Add(GCHandle.Alloc(bytes, GCHandleType.Pinned));
        return pinned[^1].AddrOfPinnedObject();
    }

    private static nint Find(string library, string function, string folder)
    {
        var beside = Paths.Resolve(folder, library, PhysicalFileSystem.Instance.List);
        if (!NativeLibrary.TryLoad(File.Exists(beside) ? beside : library, out var handle))
        {
            var isForWindows =
                library.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) && !OperatingSystem.IsWindows();
            throw new LogicException(
                $"cannot load the library '{library}': "
                    + (
                        isForWindows
                            ? "it is a Windows library, and this system is not Windows"
                            : "it is missing, or not a 64-bit library for this system"
                    )
            );
        }

        if (function is ['#', .. var digits] && ushort.TryParse(digits, CultureInfo.InvariantCulture, out var ordinal))
        {
            if (!OperatingSystem.IsWindows())
            {
                throw new LogicException("only Windows finds a function by its number; give its name");
            }

            if (GetProcAddress(handle, ordinal) is not 0 and var found)
            {
                return found;
            }

            throw new LogicException($"the library '{library}' has no function {ordinal}");
        }

        if (!NativeLibrary.TryGetExport(handle, function, out var address))
        {
            throw new LogicException($"the library '{library}' has no function '{function}'");
        }

        return address;
    }

    private static DynamicMethod Caller(Type[] parameters, Type result)
    {
        var method = new DynamicMethod("NativeCall", result, [.. parameters, typeof(nint)], typeof(NativeCalls).Module);
        var il = method.GetILGenerator();
        for (short index = 0; index <= parameters.Length; index++)
        {
            il.Emit(OpCodes.Ldarg, index);
        }

        il.EmitCalli(OpCodes.Calli, CallingConvention.Winapi, result, parameters);
        il.Emit(OpCodes.Ret);
        return method;
    }
}

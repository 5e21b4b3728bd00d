using System.Text.Json;
using LogicTools.Runtime.Automation;
using StreamJsonRpc;

namespace LogicTools.Automation.Methods;

/// <summary>
/// The manual's methods about windows and graphics, which we have not. Each answers with a code, whatever its
/// arguments.
/// </summary>
internal static class WindowMethods
{
    private const string OfWindows =
        "LoadDefaults MsgBox OpenModule RedrawLayout RedrawTables SetMenus SetMessageMode SetPan SetView "
        + "SetViewRect SetWindowPos ShowTranslationDlg Zoom";
    private const string OfAnimation = "GetAnimationSpeed GetAnimationState SetAnimationSpeed SetAnimationState";
    private const string OfGraphics =
        "AddBackgroundBitmap AppendEntitySpot AppendGraphicIcon AppendGraphicIconSize AppendRoutingPoint";

    public static void AddTo(JsonRpc rpc)
    {
        foreach (
            var (names, code) in new[]
            {
                (OfWindows, ResultCode.MethodNotApplicable),
                (OfAnimation, ResultCode.NotImplemented),
                (OfGraphics, ResultCode.GraphicsNotImplemented),
            }
        )
        {
            foreach (var name in names.Split(' '))
            {
                var answer = new Answer(
                    (int)code,
                    null,
                    $"{name} does nothing: LogicTools has no windows, animation or graphics"
                );
                var byPosition = (
                    object? a = null,
                    object? b = null,
                    object? c = null,
                    object? d = null,
                    object? e = null,
                    object? f = null,
                    object? g = null,
                    object? h = null
                ) => answer;
                var byName = (JsonElement arguments) => answer;
                rpc.AddLocalRpcMethod(
                    byName.Method,
                    byName.Target,
                    new(name) { UseSingleObjectParameterDeserialization = true }
                );
                rpc.AddLocalRpcMethod(name, byPosition);
            }
        }
    }
}

namespace LogicTools.Core;

public static class Product
{
    public const string Name = "LogicTools";

    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}

using System.Globalization;
using System.Text;
using BracketFunctions.Reports.Json;

namespace BracketFunctions.Tests.Reports;

public class ShortestDigitsTests
{
    [Fact]
    public void Every_number_that_it_prints_reads_as_the_framework_prints_it()
    {
        var (random, text, printed) = (new Random(1), new byte[ShortestDigits.Room], 0);
        for (var i = 0; i < 300_000; i++)
        {
            var any = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-6, 12));
            var (round, ten, two) = (Math.Round(any, random.Next(12)), Math.Pow(10, random.Next(-5, 10)), Math.Pow(2, random.Next(-15, 31)));
            foreach (var value in new[] { any, round, Math.BitIncrement(round), (float)any, Math.BitDecrement(ten), ten, Math.BitIncrement(ten), Math.BitDecrement(two), two, Math.BitIncrement(two) })
            {
                if (ShortestDigits.TryWrite(value, text) is > 0 and var length)
                {
                    Assert.Equal((value + 0.0).ToString(CultureInfo.InvariantCulture), Encoding.ASCII.GetString(text, 0, length));
                    printed++;
                }
            }
        }

        Assert.InRange(printed, 2_000_000, 3_000_000);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void What_is_no_number_is_left_to_the_framework_to_refuse(double value) => Assert.Equal(0, ShortestDigits.TryWrite(value, new byte[ShortestDigits.Room]));
}

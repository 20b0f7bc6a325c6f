using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace BracketFunctions.Reports.Json;

/// <summary>
/// Prints a number exactly as the framework does, in the fewest digits that read back the same, but in a fraction of the time.
/// For everyday sizes, the number and both ends of its rounding interval can be scaled exactly in 128 bits.
/// </summary>
internal static class ShortestDigits
{
    /// <summary>The bytes that it may write to, which are more than any number needs.</summary>
    public const int Room = 40;

    private const ulong Eight = 100_000_000;
    private const ulong Sixteen = Eight * Eight;

    private static readonly ulong[] PowersOfFive = [.. Enumerable.Range(0, 23).Select(power => (ulong)System.Numerics.BigInteger.Pow(5, power))];

    private static readonly ulong[] PowersOfTen = [.. PowersOfFive.Take(20).Select((five, power) => five << power)];

    /// <param name="text">At least <see cref="Room"/> long.</param>
    /// <returns>The length of the UTF-8; 0 if this number is left to the framework.</returns>
    public static int TryWrite(double value, Span<byte> text)
    {
        if (value == (int)value)
        {
            ((int)value).TryFormat(text, out var count, default, CultureInfo.InvariantCulture);
            return count;
        }

        if (Math.Abs(value) is not (>= 1e-4 and < 1e9) || Shortest(Math.Abs(value)) is not ( > 0 and var digits, var decimals))
        {
            return 0;
        }

        var whole = (uint)Math.Abs(value);
        var length = value < 0 ? 1 : 0;
        text[0] = (byte)'-';
        length += WriteWhole(whole, text[length..]);
        text[length++] = (byte)'.';
        WriteDecimals(whole == 0 ? digits : digits - whole * PowersOfTen[decimals], decimals, text[length..]);
        return length + decimals;
    }

    private static int WriteWhole(uint number, Span<byte> text)
    {
        if (number >= Eight)
        {
            number.TryFormat(text, out var length, default, CultureInfo.InvariantCulture);
            return length;
        }

        var digits = EightDigits(number);
        var zeros = (int)ulong.TrailingZeroCount(digits | 1UL << 56) / 8;
        Put(digits >> 8 * zeros, text);
        return 8 - zeros;
    }

    /// <summary>Eight at a time, running on into the spare room.</summary>
    private static void WriteDecimals(ulong fraction, int count, Span<byte> text)
    {
        if (count > 16)
        {
            Put(EightDigits((uint)(fraction / Sixteen)) >> 8 * (24 - count), text);
            text = text[(count - 16)..];
            (fraction, count) = (fraction % Sixteen, 16);
        }

        var (first, second) = Math.DivRem(fraction * PowersOfTen[16 - count], Eight);
        Put(EightDigits((uint)first), text);
        Put(EightDigits((uint)second), text[8..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(ulong digits, Span<byte> text) => BinaryPrimitives.WriteUInt64LittleEndian(text, digits + 0x3030_3030_3030_3030);

    /// <summary>One in each byte, the first in the lowest. The word is split into fours, twos and ones, dividing all its parts at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(uint number)
    {
        var fours = number / 10_000 | (ulong)(number % 10_000) << 32;
        var hundreds = (fours * 10_486 >> 20) & 0x0000_007F_0000_007F;
        var twos = hundreds | (fours - 100 * hundreds) << 16;
        var tens = (twos * 103 >> 10) & 0x000F_000F_000F_000F;
        return tens | (twos - 10 * tens) << 8;
    }

    /// <returns>No digits for a number with so few bits that it might lie on a tie.</returns>
    private static (ulong Digits, int Decimals) Shortest(double value)
    {
        var bits = BitConverter.DoubleToUInt64Bits(value);
        var (power, doubled) = ((int)(bits >> 52) - 1023, 2 * ((bits & ((1UL << 52) - 1)) | (1UL << 52)));

        // To 18 or 19 digits. 78913 / 2^18 is log10(2).
        var decimals = 17 - ((power * 78913) >> 18);
        var (five, shift) = (PowersOfFive[decimals], 53 - power - decimals);
        if ((int)ulong.TrailingZeroCount(doubled) >= shift)
        {
            return default;
        }

        var scaled = Math.BigMul(doubled, five);
        var (low, digits, high, dropped) = ((ulong)((scaled - five) >> shift), (ulong)(scaled >> shift), (ulong)((scaled + five) >> shift), 0UL);

        // A number that someone typed has most of its digits to lose.
        for (; high / 10_000 > low / 10_000; decimals -= 4)
        {
            (low, high, dropped, digits) = (low / 10_000, high / 10_000, digits / 1000 % 10, digits / 10_000);
        }

        for (; high / 10 > low / 10; decimals--)
        {
            (low, high, dropped, digits) = (low / 10, high / 10, digits % 10, digits / 10);
        }

        return (digits + (dropped >= 5 || digits == low ? 1UL : 0), decimals);
    }
}

package io.kaitai.struct;

import java.util.Arrays;

/** A stand-in for the part of Kaitai's Java runtime that our specs use. */
public class KaitaiStream {
    private final byte[] data;
    private long bit;

    public KaitaiStream(byte[] data) { this.data = data; }

    public int pos() { return (int) ((bit + 7) / 8); }
    public long size() { return data.length; }
    public boolean isEof() { return bit >= 8L * data.length; }
    public void seek(long position) { bit = 8 * position; }

    public long readBitsIntBe(int width) {
        long value = 0;
        for (; width > 0; width--, bit++) value = value << 1 | data[(int) (bit / 8)] >> 7 - bit % 8 & 1;
        return value;
    }

    public long readBitsIntLe(int width) {
        long value = 0;
        for (int n = 0; n < width; n++, bit++) value |= (data[(int) (bit / 8)] >> bit % 8 & 1L) << n;
        return value;
    }

    public byte[] readBytes(long count) {
        int start = pos();
        if (start + count > data.length) throw new java.nio.BufferUnderflowException();
        seek(start + count);
        return Arrays.copyOfRange(data, start, pos());
    }

    public byte[] readBytesFull() { return readBytes(data.length - pos()); }
    public KaitaiStream substream(long count) { return new KaitaiStream(readBytes(count)); }

    public byte[] readBytesTerm(byte last, boolean include, boolean consume, boolean mustFind) {
        int end = pos();
        while (end < data.length && data[end] != last) end++;
        if (end == data.length && !mustFind) return readBytesFull();
        byte[] read = readBytes(end + 1 - pos());
        seek(consume ? end + 1 : end);
        return include ? read : Arrays.copyOf(read, read.length - 1);
    }

    private long be(int size) { return substream(size).readBitsIntBe(8 * size); }
    private long le(int size) { return substream(size).readBitsIntLe(8 * size); }
    public int readU1() { return (int) be(1); }
    public int readU2be() { return (int) be(2); }
    public int readU2le() { return (int) le(2); }
    public long readU4be() { return be(4); }
    public long readU4le() { return le(4); }
    public byte readS1() { return (byte) be(1); }
    public short readS2be() { return (short) be(2); }
    public short readS2le() { return (short) le(2); }
    public int readS4be() { return (int) be(4); }
    public int readS4le() { return (int) le(4); }
    public float readF4be() { return Float.intBitsToFloat(readS4be()); }

    public static int mod(int a, int b) { return Math.floorMod(a, b); }
    public static long mod(long a, long b) { return Math.floorMod(a, b); }

    public static class Invalid extends RuntimeException {
        Invalid(Object[] facts) { super(Arrays.deepToString(facts)); }
    }
    public static class ValidationNotEqualError extends Invalid {
        public ValidationNotEqualError(Object... facts) { super(facts); }
    }
    public static class ValidationLessThanError extends Invalid {
        public ValidationLessThanError(Object... facts) { super(facts); }
    }
    public static class ValidationGreaterThanError extends Invalid {
        public ValidationGreaterThanError(Object... facts) { super(facts); }
    }
    public static class ValidationNotAnyOfError extends Invalid {
        public ValidationNotAnyOfError(Object... facts) { super(facts); }
    }
    public static class ValidationNotInEnumError extends Invalid {
        public ValidationNotInEnumError(Object... facts) { super(facts); }
    }
    public static class ValidationExprError extends Invalid {
        public ValidationExprError(Object... facts) { super(facts); }
    }
}

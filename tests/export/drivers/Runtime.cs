// Declares the part of Kaitai's C# runtime that our specs use, so that mcs can check types.
namespace Kaitai {
    public class KaitaiStruct {
        protected KaitaiStream m_io;
        public KaitaiStream M_Io => m_io;
        public KaitaiStruct(KaitaiStream io) {}
    }

    public class KaitaiStream {
        public KaitaiStream(string file) {}
        public KaitaiStream(byte[] data) {}
        public bool IsEof;
        public long Pos, Size;
        public System.Action AlignToByte;
        public System.Action<long> Seek;
        public System.Func<int, ulong> ReadBitsIntBe, ReadBitsIntLe;
        public System.Func<byte> ReadU1;
        public System.Func<sbyte> ReadS1;
        public System.Func<ushort> ReadU2be, ReadU2le;
        public System.Func<short> ReadS2be, ReadS2le;
        public System.Func<uint> ReadU4be, ReadU4le;
        public System.Func<int> ReadS4be, ReadS4le;
        public System.Func<float> ReadF4be;
        public System.Func<byte[]> ReadBytesFull;
        public System.Func<byte, bool, bool, bool, byte[]> ReadBytesTerm;
        public byte[] ReadBytes(long count) => null;
        public byte[] ReadBytes(ulong count) => null;
        public static int Mod(int a, int b) => 0;
        public static long Mod(long a, long b) => 0;
        public static int ByteArrayCompare(byte[] a, byte[] b) => 0;
    }

    class ValidationNotEqualError : System.Exception { public ValidationNotEqualError(params object[] facts) {} }
    class ValidationLessThanError : System.Exception { public ValidationLessThanError(params object[] facts) {} }
    class ValidationGreaterThanError : System.Exception { public ValidationGreaterThanError(params object[] facts) {} }
    class ValidationNotAnyOfError : System.Exception { public ValidationNotAnyOfError(params object[] facts) {} }
    class ValidationNotInEnumError : System.Exception { public ValidationNotInEnumError(params object[] facts) {} }
    class ValidationExprError : System.Exception { public ValidationExprError(params object[] facts) {} }
}

// Declares the part of Kaitai's C++ runtime that our specs use, so that g++ can check types.
#pragma once
#include <stdint.h>
#include <string>

#define KAITAI_STRUCT_VERSION 11000L

namespace kaitai {
struct kstream {
    kstream(const std::string&);
    bool is_eof();
    uint64_t pos(), size(), read_bits_int_be(int), read_bits_int_le(int);
    void seek(uint64_t), align_to_byte();
    uint8_t read_u1();
    int8_t read_s1();
    uint16_t read_u2be(), read_u2le();
    int16_t read_s2be(), read_s2le();
    uint32_t read_u4be(), read_u4le();
    int32_t read_s4be(), read_s4le();
    float read_f4be();
    std::string read_bytes(long), read_bytes_full(), read_bytes_term(char, bool, bool, bool);
    static std::string bytes_to_str(std::string, const char*), to_string(long long);
    static int64_t string_to_int(const std::string&, int = 10);
    static int mod(int, int);
};

struct kstruct {
    kstruct(kstream*);
    virtual ~kstruct();
    kstream *m__io, *_io();
};

#define FAULT(name, ...) \
    template <class T> struct name { name(__VA_ARGS__, kstream*, std::string); }
FAULT(validation_not_equal_error, const T&, const T&);
FAULT(validation_less_than_error, const T&, const T&);
FAULT(validation_greater_than_error, const T&, const T&);
FAULT(validation_not_any_of_error, const T&);
FAULT(validation_not_in_enum_error, const T&);
FAULT(validation_expr_error, const T&);
}
